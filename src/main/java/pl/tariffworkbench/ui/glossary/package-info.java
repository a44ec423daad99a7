/** The glossary of the tariffs' terms. */
@NullMarked
package pl.tariffworkbench.ui.glossary;

import org.jspecify.annotations.NullMarked;

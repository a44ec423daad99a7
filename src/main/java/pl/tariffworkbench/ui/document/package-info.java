/** Shows the pages of a publication, and opens the attached one at a clause or a figure. */
@NullMarked
package pl.tariffworkbench.ui.document;

import org.jspecify.annotations.NullMarked;

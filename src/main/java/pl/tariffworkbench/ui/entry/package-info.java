/** The state of a typed field or an offered answer, for view-models. */
@NullMarked
package pl.tariffworkbench.ui.entry;

import org.jspecify.annotations.NullMarked;

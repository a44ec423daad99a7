/** The open case as a table of items, with its totals and the invoice check. */
@NullMarked
package pl.tariffworkbench.ui.casetable;

import org.jspecify.annotations.NullMarked;

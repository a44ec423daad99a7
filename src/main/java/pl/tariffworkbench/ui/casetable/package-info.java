/** The open case as a table of items. */
@NullMarked
package pl.tariffworkbench.ui.casetable;

import org.jspecify.annotations.NullMarked;

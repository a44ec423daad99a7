/** The What-if screen, and its questions about one item. Those about the whole case are in {@code wholecase}. */
@NullMarked
package pl.tariffworkbench.ui.whatif;

import org.jspecify.annotations.NullMarked;

/** The What-if screen, with its views for one item. Those for the whole case are in {@code wholecase}. */
@NullMarked
package pl.tariffworkbench.ui.whatif;

import org.jspecify.annotations.NullMarked;

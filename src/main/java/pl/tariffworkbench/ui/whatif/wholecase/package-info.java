/** The What-if screen for the whole case: its scenarios, its revenue, and goal seek for rates. */
@NullMarked
package pl.tariffworkbench.ui.whatif.wholecase;

import org.jspecify.annotations.NullMarked;

/** What the What-if screen uses both for one item and for the whole case. */
@NullMarked
package pl.tariffworkbench.ui.whatif.shared;

import org.jspecify.annotations.NullMarked;

/** The views and view-models that the What-if screen's modes share. */
@NullMarked
package pl.tariffworkbench.ui.whatif.shared;

import org.jspecify.annotations.NullMarked;

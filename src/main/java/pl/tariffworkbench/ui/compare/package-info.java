/** The Compare screen: tariff versions side by side, and what their differences do to customers. */
@NullMarked
package pl.tariffworkbench.ui.compare;

import org.jspecify.annotations.NullMarked;

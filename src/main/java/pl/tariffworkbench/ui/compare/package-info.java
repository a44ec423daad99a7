/** Two versions side by side. */
@NullMarked
package pl.tariffworkbench.ui.compare;

import org.jspecify.annotations.NullMarked;

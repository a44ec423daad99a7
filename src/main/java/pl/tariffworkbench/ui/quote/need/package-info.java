/** From a customer's need to the bookings that cover it. */
@NullMarked
package pl.tariffworkbench.ui.quote.need;

import org.jspecify.annotations.NullMarked;

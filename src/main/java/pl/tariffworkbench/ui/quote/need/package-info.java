/** The wizard's second way in: from a customer's need to the cheapest bookings. */
@NullMarked
package pl.tariffworkbench.ui.quote.need;

import org.jspecify.annotations.NullMarked;

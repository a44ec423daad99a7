/** The Need page: a form for the customer's need, and the search for the bookings that cover it. */
@NullMarked
package pl.tariffworkbench.ui.quote.need;

import org.jspecify.annotations.NullMarked;

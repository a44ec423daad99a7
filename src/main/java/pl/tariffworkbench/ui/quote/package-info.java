/** The contract wizard, which quotes storage bookings. */
@NullMarked
package pl.tariffworkbench.ui.quote;

import org.jspecify.annotations.NullMarked;

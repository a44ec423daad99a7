/** The cheapest set of storage bookings that covers a need. The search works in doubles; every price is the engine's. */
@NullMarked
package pl.tariffworkbench.analysis.cheapest;

import org.jspecify.annotations.NullMarked;

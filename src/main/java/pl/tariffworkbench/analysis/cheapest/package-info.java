/**
 * The cheapest set of storage bookings that covers a need. The search works in doubles; every price is the engine's.
 *
 * <p>{@code CheapestRule} and {@code Alternatives} are the ways in, and both put a {@code Request} to a {@code Finder}.
 * For each facility, a {@code Catalogue} lists the {@code Product}s and turns the need into a {@code Demand} in whole
 * {@code Steps}. {@code Search} improves a {@code FirstCover} by {@code BranchAndBound}, whose floors come from the
 * {@code Relaxation}. {@code Orders} writes the resulting {@code Lot}s as the bookings of a {@code Mix}.
 */
@NullMarked
package pl.tariffworkbench.analysis.cheapest;

import org.jspecify.annotations.NullMarked;

/**
 * The cheapest set of storage bookings that covers a need. The search works in doubles; every price is the engine's.
 *
 * <p>{@code CheapestBookingsRule} and {@code CheapestMixAndAlternatives} give a {@code StorageRequest} to a
 * {@code CheapestMixFinder}. For each facility, a {@code BookableProductCatalogue} lists the {@code BookableProduct}s,
 * and the need becomes a {@code RemainingDemand}. {@code BookingMixSearch} improves a {@code GreedySolution} by
 * {@code BranchAndBound}, whose lower bounds come from the {@code LinearRelaxation}. A solution is a list of
 * {@code ProductQuantity}. {@code SolutionBookingsConverter} writes it as {@code BookingOrder}s, and the engine makes
 * each a {@code PricedBooking} of the {@code BookingMix}.
 *
 * <p>A "kind" is volume, injection or withdrawal. A "step" is the least amount of a kind that can be booked: see
 * {@code BookingIncrements}. A need is either a {@code CapacityProfile} or a "supply", which is a
 * {@code StorageDeliveryNeed}. The "engine" is the exact pricing by {@code StorageBookingRule}.
 */
@NullMarked
package pl.tariffworkbench.analysis.cheapest;

import org.jspecify.annotations.NullMarked;

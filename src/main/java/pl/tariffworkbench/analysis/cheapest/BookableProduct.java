package pl.tariffworkbench.analysis.cheapest;

import static pl.tariffworkbench.analysis.cheapest.BookingIncrements.byKind;
import static pl.tariffworkbench.analysis.cheapest.BookingIncrements.kinds;
import static pl.tariffworkbench.analysis.cheapest.RemainingDemand.NOISE;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.storage.CapacityBundling;
import pl.tariffworkbench.domain.storage.StorageContractTerm;
import pl.tariffworkbench.domain.storage.StorageGroup;

/**
 * Something that can be booked a whole number of times over one period: a package, a flexible unit, or one step of
 * unbundled capacity.
 *
 * @param days the part of its period in which anything is needed
 * @param ownPrice the price of a package, in złoty; zero for a product that is priced by its contents
 * @param contents what one unit holds of each kind
 */
record BookableProduct(
        StorageGroup group,
        StorageContractTerm term,
        DayRange period,
        DayIndexRange days,
        double ownPrice,
        List<Content> contents) {

    /** The range of steps of one kind that one unit of the product holds, and the price of each step in złoty. */
    record Content(double least, double most, double price) {
        static final Content NONE = new Content(0, 0, 0);

        /**
         * The whole number of steps that is nearest to the wanted number, within the range of a whole count of the
         * product.
         */
        double nearest(double wanted, double count) {
            if (least == most) {
                return count * most;
            }
            double steps = Math.ceil(wanted - NOISE);
            return Math.max(Math.ceil(count * least - NOISE), Math.min(Math.floor(count * most + NOISE), steps));
        }
    }

    Content content(int kind) {
        return contents.get(kind);
    }

    BookableProduct withPrices(double newOwnPrice, IntToDoubleFunction priceOfStep) {
        List<Content> priced =
                byKind(kind -> new Content(content(kind).least, content(kind).most, priceOfStep.applyAsDouble(kind)));
        return new BookableProduct(group, term, period, days, newOwnPrice, priced);
    }

    boolean isLongTerm() {
        return term == StorageContractTerm.LONG;
    }

    boolean isShort() {
        return term == StorageContractTerm.WEEKLY || term == StorageContractTerm.DAILY;
    }

    boolean isBundle() {
        return group.form() != CapacityBundling.UNBUNDLED;
    }

    /** Whether this product covers all the days of another of the same group and template, at no higher price. */
    boolean replaces(BookableProduct other) {
        return days.contains(other.days)
                && ownPrice <= other.ownPrice
                && kinds().allMatch(kind -> content(kind).price <= other.content(kind).price);
    }

    /** Products are told apart by identity, since the search compares and hashes them millions of times. */
    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(this);
    }
}

package pl.tariffworkbench.analysis.cheapest;

import java.util.List;
import java.util.stream.IntStream;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.storage.CapacityBundling;
import pl.tariffworkbench.domain.storage.StorageBookingTerm;
import pl.tariffworkbench.domain.storage.StorageGroup;

/**
 * Something that can be booked a whole number of times over one period: a package, a flexible unit, or one step of
 * unbundled capacity. Products are told apart by identity.
 */
final class BookableProduct {
    /** The range of increments of one kind that one unit of the product holds, and the price of each in złoty. */
    record Supply(double least, double most, double price) {
        static final Supply NONE = new Supply(0, 0, 0);

        /** The whole number of steps nearest to the wanted one that a whole count of the product allows. */
        double nearest(double wanted, double count) {
            if (least == most) {
                return count * most;
            }
            double steps = Math.ceil(wanted - RemainingDemand.NOISE);
            return Math.max(
                    Math.ceil(count * least - RemainingDemand.NOISE),
                    Math.min(Math.floor(count * most + RemainingDemand.NOISE), steps));
        }
    }

    private final StorageGroup group;
    private final StorageBookingTerm term;
    private final DayRange period;
    private final DayIndexRange days;
    private final double ownPrice;
    private final List<Supply> supplies;

    BookableProduct(
            StorageGroup group,
            StorageBookingTerm term,
            DayRange period,
            DayIndexRange days,
            double ownPrice,
            List<Supply> supplies) {
        this.group = group;
        this.term = term;
        this.period = period;
        this.days = days;
        this.ownPrice = ownPrice;
        this.supplies = supplies;
    }

    StorageGroup group() {
        return group;
    }

    StorageBookingTerm term() {
        return term;
    }

    DayRange period() {
        return period;
    }

    /** The part of its period that matters to the need. */
    DayIndexRange days() {
        return days;
    }

    /** What one costs besides its supplies: the price of a package. */
    double ownPrice() {
        return ownPrice;
    }

    Supply supply(int kind) {
        return supplies.get(kind);
    }

    boolean isShort() {
        return term == StorageBookingTerm.WEEKLY || term == StorageBookingTerm.DAILY;
    }

    boolean isBundle() {
        return group.form() != CapacityBundling.UNBUNDLED;
    }

    /** Whether this serves wherever another of the same group and template does, at no higher price. */
    boolean replaces(BookableProduct other) {
        return days.contains(other.days)
                && ownPrice <= other.ownPrice
                && IntStream.range(0, BookingIncrements.KINDS)
                        .allMatch(kind ->
                                supply(kind).price() <= other.supply(kind).price());
    }
}

package pl.tariffworkbench.analysis.cheapest;

import static pl.tariffworkbench.analysis.cheapest.RemainingDemand.NOISE;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.calendar.GasCalendar;

/**
 * The constraints that make a store fillable. At the start of each day of filling, the volume that was booked on the
 * day before, plus all that can be injected from then on, must reach the volume to be supplied. The first day starts
 * empty, so injection alone counts for it.
 *
 * <p>Days are offsets from the first day of filling, and amounts are in MWh.
 *
 * @param missing by day, what the quantities taken so far leave unmet
 * @param hoursLeft the hours from the start of each day to the end of filling
 * @param boundaries the days on which the quantities taken so far begin, or have just ended
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and read in the search's inner loops.
record StorageFillingConstraints(
        double[] missing, double[] hoursLeft, double volumeStep, double injectionStep, BitSet boundaries) {
    static final StorageFillingConstraints NONE =
            new StorageFillingConstraints(new double[0], new double[1], 0, 0, new BitSet());

    static StorageFillingConstraints of(StorageDeliveryNeed supply, BookingIncrements steps, GasCalendar calendar) {
        DayRange filling = supply.filling();
        double[] hoursLeft = new double[filling.length() + 1];
        for (int day = 0; day < filling.length(); day++) {
            hoursLeft[day] =
                    (double) calendar.hoursIn(new DayRange(filling.from().plusDays(day), filling.to()));
        }
        // Injection comes in thousandths of a MWh. The volume is rounded to that, since the solver cannot see less.
        BigDecimal injectionStep = steps.size(BookingIncrements.INJECTION);
        BigDecimal volume = supply.volume().setScale(injectionStep.scale(), RoundingMode.CEILING);
        double[] missing = new double[filling.length()];
        Arrays.fill(missing, volume.doubleValue());
        double volumeStep = steps.volumeUnit().doubleValue();
        return new StorageFillingConstraints(missing, hoursLeft, volumeStep, injectionStep.doubleValue(), new BitSet());
    }

    int length() {
        return missing.length;
    }

    boolean isMet() {
        return Arrays.stream(missing).allMatch(amount -> amount <= NOISE);
    }

    double missingOn(int day) {
        return missing[day];
    }

    /** The days that need a row. Between two boundaries of products, the last day's constraint implies the others. */
    int[] bindingDays(BitSet productBoundaries) {
        return IntStream.range(0, length())
                .filter(day -> day == 0 || productBoundaries.get(day) || boundaries.get(day))
                .filter(day -> missing[day] > NOISE)
                .toArray();
    }

    /** The MWh that a product quantity adds to the constraint of a day. */
    double contribution(ProductQuantity quantity, int day) {
        DayIndexRange days = quantity.days();
        int first = Math.min(length(), Math.max(day, days.first()));
        int end = Math.max(first, Math.min(length(), days.last() + 1));
        double held = days.contains(day - 1) ? quantity.volume() * volumeStep : 0;
        return held + quantity.injection() * injectionStep * (hoursLeft[first] - hoursLeft[end]);
    }

    /** Adds the dual price of a day's constraint to the daily prices of a step of volume and of injection. */
    void addDualPrice(int day, double price, double[] ofVolume, double[] ofInjection) {
        if (day > 0) {
            ofVolume[day - 1] += price * volumeStep;
        }
        for (int later = day; later < length(); later++) {
            ofInjection[later] += price * injectionStep * (hoursLeft[later] - hoursLeft[later + 1]);
        }
    }

    /** Steps of a kind that meet all the constraints if they are booked on every day of filling. */
    double sufficientSteps(int kind) {
        if (isMet() || kind == BookingIncrements.WITHDRAWAL) {
            return 0;
        }
        return Math.ceil(
                kind == BookingIncrements.VOLUME
                        ? Arrays.stream(missing).max().orElseThrow() / volumeStep
                        : Math.max(0, missing[0]) / hoursLeft[0] / injectionStep);
    }

    StorageFillingConstraints less(List<ProductQuantity> quantities) {
        double[] left = missing.clone();
        BitSet allBoundaries = ProductQuantity.boundaries(quantities);
        allBoundaries.or(boundaries);
        for (ProductQuantity quantity : quantities) {
            for (int day = 0; day < length(); day++) {
                left[day] -= contribution(quantity, day);
            }
        }
        return new StorageFillingConstraints(left, hoursLeft, volumeStep, injectionStep, allBoundaries);
    }
}

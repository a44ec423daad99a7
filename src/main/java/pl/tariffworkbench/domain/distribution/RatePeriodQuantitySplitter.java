package pl.tariffworkbench.domain.distribution;

import static java.util.Objects.requireNonNull;
import static pl.tariffworkbench.domain.distribution.DistributionBillFields.CHANGES;
import static pl.tariffworkbench.domain.distribution.DistributionBillFields.QUANTITY_BEFORE;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import pl.tariffworkbench.domain.calculation.DayAndHourCounts;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.common.ReadingToReadingProration;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.rule.RateChangeFields;
import pl.tariffworkbench.domain.value.Quantity;

/**
 * Shares a billing period's quantity among its sets of rates (4.3.11): by readings taken at the changes where there
 * are any, and by days between them.
 */
final class RatePeriodQuantitySplitter {

    private final DayRange billingPeriod;
    private final Term.Symbolic total;
    private final Inputs inputs;
    /** What was taken from the billing period's start until the start of a day. */
    private final NavigableMap<LocalDate, Term.Symbolic> readings = new TreeMap<>();

    RatePeriodQuantitySplitter(DayRange billingPeriod, Term.Symbolic total, Inputs inputs, String clause) {
        this.billingPeriod = billingPeriod;
        this.total = total;
        this.inputs = inputs;
        readings.put(billingPeriod.to().plusDays(1), total);

        for (Inputs change : inputs.all(CHANGES)) {
            if (cuts(change, billingPeriod) && change.has(QUANTITY_BEFORE)) {
                Input given = change.get(QUANTITY_BEFORE);
                Term.Symbolic reading = DistributionBillFields.isBetweenReadings(inputs)
                        ? BilledQuantityConverter.metered(given, inputs)
                        : BilledQuantityConverter.billed(given, inputs);
                add(change, reading, clause);
            }
        }
    }

    /** Whether a change leaves some days of the billing period at the old rates and some at the new. */
    static boolean cuts(Inputs change, DayRange billingPeriod) {
        LocalDate day = change.get(RateChangeFields.FROM);
        return billingPeriod.contains(day) && day.isAfter(billingPeriod.from());
    }

    /** The billed quantity of each of the billing period's consecutive parts. */
    List<Term.Symbolic> takenIn(List<DayRange> parts) {
        List<Term.Symbolic> shares = new ArrayList<>();
        LocalDate start = billingPeriod.from();
        Term.Symbolic before = null;
        for (Map.Entry<LocalDate, Term.Symbolic> reading : readings.entrySet()) {
            DayRange between = new DayRange(start, reading.getKey().minusDays(1));
            Term taken =
                    before == null ? reading.getValue() : reading.getValue().minus(before);
            List<DayRange> partsBetween =
                    parts.stream().filter(part -> between.contains(part.from())).toList();
            shares.addAll(share(taken, between, partsBetween));
            start = reading.getKey();
            before = reading.getValue();
        }
        return shares;
    }

    private List<Term.Symbolic> share(Term taken, DayRange between, List<DayRange> parts) {
        if (DistributionBillFields.isBetweenReadings(inputs)) {
            Term.Symbolic metered =
                    taken instanceof Term.Symbolic whole ? whole : named(taken, total.symbol() + "c", between);
            return ReadingToReadingProration.shareByDays(metered, parts).stream()
                    .map(share -> BilledQuantityConverter.billed(share, "Q", inputs))
                    .toList();
        }
        return parts.stream()
                .map(part -> part.equals(billingPeriod)
                        ? total
                        : named(DayAndHourCounts.byDays(taken, part, between), "Qc", part))
                .toList();
    }

    private Term.Symbolic named(Term quantity, String symbol, DayRange days) {
        return quantity.named(symbol, total.unit(), "distribution.symbol.quantityIn", days);
    }

    private void add(Inputs change, Term.Symbolic reading, String clause) {
        LocalDate day = change.get(RateChangeFields.FROM);
        Map.Entry<LocalDate, Term.Symbolic> earlier = readings.lowerEntry(day);
        Term.Symbolic later = requireNonNull(readings.higherEntry(day)).getValue();

        if (reading.exceeds(later) || (earlier != null && earlier.getValue().exceeds(reading))) {
            Quantity least = earlier == null
                    ? Quantity.of(0, total.unit())
                    : earlier.getValue().quantity();
            throw change.refusal(
                    QUANTITY_BEFORE,
                    clause,
                    "distribution.refusal.quantityBefore",
                    reading.quantity(),
                    least,
                    later.quantity());
        }
        readings.put(day, reading);
    }
}

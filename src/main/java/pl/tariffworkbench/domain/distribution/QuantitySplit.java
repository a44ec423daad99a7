package pl.tariffworkbench.domain.distribution;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.common.Facts;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.rule.RateChanges;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Quantity;

/**
 * Shares a billing period's quantity among its sets of rates (4.3.11): by readings taken at the changes where there
 * are any, and by days between them.
 */
final class QuantitySplit {

    private final DayRange billingPeriod;
    private final Term.Symbolic total;
    /** What was taken from the billing period's start until the start of a day. */
    private final NavigableMap<LocalDate, Term.Symbolic> readings = new TreeMap<>();

    QuantitySplit(DayRange billingPeriod, Term.Symbolic total, Inputs inputs, String clause) {
        this.billingPeriod = billingPeriod;
        this.total = total;
        readings.put(billingPeriod.to().plusDays(1), total);

        for (Inputs change : inputs.all(SupplyFields.CHANGES)) {
            if (cuts(change, billingPeriod)) {
                change.find(SupplyFields.QUANTITY_BEFORE)
                        .ifPresent(given -> add(change, Metering.billed(given, inputs), clause));
            }
        }
    }

    /** Whether a change leaves some days of the billing period at the old rates and some at the new. */
    static boolean cuts(Inputs change, DayRange billingPeriod) {
        LocalDate day = change.get(RateChanges.FROM);
        return billingPeriod.contains(day) && day.isAfter(billingPeriod.from());
    }

    Term takenIn(DayRange part) {
        if (part.equals(billingPeriod)) {
            return total;
        }
        Map.Entry<LocalDate, Term.Symbolic> before = readings.floorEntry(part.from());
        Map.Entry<LocalDate, Term.Symbolic> after = requireNonNull(readings.higherEntry(part.to()));

        DayRange between = new DayRange(
                before == null ? billingPeriod.from() : before.getKey(),
                after.getKey().minusDays(1));
        Term taken = before == null ? after.getValue() : after.getValue().minus(before.getValue());
        return Facts.byDays(taken, part, between)
                .named("Qc", total.unit(), Message.of("distribution.symbol.quantityIn", part));
    }

    private void add(Inputs change, Term.Symbolic reading, String clause) {
        LocalDate day = change.get(RateChanges.FROM);
        Map.Entry<LocalDate, Term.Symbolic> earlier = readings.lowerEntry(day);
        Term.Symbolic later = requireNonNull(readings.higherEntry(day)).getValue();

        if (reading.exceeds(later) || (earlier != null && earlier.getValue().exceeds(reading))) {
            Quantity least = earlier == null
                    ? Quantity.of(0, total.unit())
                    : earlier.getValue().quantity();
            throw change.refusal(
                    SupplyFields.QUANTITY_BEFORE,
                    clause,
                    Message.of("distribution.refusal.quantityBefore", reading.quantity(), least, later.quantity()));
        }
        readings.put(day, reading);
    }
}

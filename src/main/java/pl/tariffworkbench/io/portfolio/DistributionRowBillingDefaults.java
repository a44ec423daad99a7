package pl.tariffworkbench.io.portfolio;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.common.ServicePeriodFields;
import pl.tariffworkbench.domain.distribution.DistributionBillFields;
import pl.tariffworkbench.domain.distribution.DistributionBillRule;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.RefusalException;
import pl.tariffworkbench.domain.value.Value;

/** Completes a distribution row that gives one quantity for its whole period, as a list of customers usually does. */
final class DistributionRowBillingDefaults {

    private static final String QUANTITY = DistributionBillFields.QUANTITY.name();

    private final Set<Message> notes = new LinkedHashSet<>();

    /** Notes on what was assumed for the rows read so far. */
    Set<Message> notes() {
        return notes;
    }

    /** A row that says how it is billed, or gives its months too, is left for the rule to judge. */
    static boolean isNeededFor(Rule rule, Value.Entries values) {
        return rule instanceof DistributionBillRule
                && values.find(QUANTITY).isPresent()
                && values.find(DistributionBillFields.BILLING.name()).isEmpty()
                && values.find(DistributionBillFields.QUANTITIES.name()).isEmpty();
    }

    /** A small customer gets one bill. A large one is billed by the month, so its quantity is shared by days. */
    Value.Entries complete(Value.Entries values, Inputs inputs) {
        return RefusalException.attempt(() ->
                        DistributionBillFields.BILLING.appliesTo(inputs) ? asOneBill(values) : byMonth(values, inputs))
                .orElse(values);
    }

    private Value.Entries asOneBill(Value.Entries values) {
        notes.add(Message.of("import.note.oneBill"));
        return values.with(
                DistributionBillFields.BILLING.name(), Value.of(DistributionBillFields.Billing.WHOLE_PERIOD.code()));
    }

    private Value.Entries byMonth(Value.Entries values, Inputs inputs) {
        BigDecimal whole = ((Value.Numeric) values.find(QUANTITY).orElseThrow()).number();
        DayRange period = ServicePeriodFields.read(inputs);
        List<DayRange> months = period.byMonth();
        if (months.size() > 1) {
            notes.add(Message.of("import.note.sharedByDays"));
        }

        // The running total is rounded, not each month, so that the months add up exactly.
        Map<String, Value> shares = new LinkedHashMap<>();
        BigDecimal shared = BigDecimal.ZERO;
        for (DayRange month : months) {
            BigDecimal soFar = whole.multiply(BigDecimal.valueOf(new DayRange(period.from(), month.to()).length()))
                    .divide(BigDecimal.valueOf(period.length()), Math.max(0, whole.scale()), RoundingMode.HALF_UP);
            shares.put(month.firstMonth().toString(), Value.of(soFar.subtract(shared)));
            shared = soFar;
        }
        return values.without(QUANTITY).with(DistributionBillFields.QUANTITIES.name(), new Value.Entries(shares));
    }
}

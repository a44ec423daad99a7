package pl.tariffworkbench.domain.distribution;

import static pl.tariffworkbench.domain.input.Field.required;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import pl.tariffworkbench.domain.input.DayFieldKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.rule.BuiltInRule;
import pl.tariffworkbench.domain.rule.Finding;
import pl.tariffworkbench.domain.rule.OutcomeBuilder;
import pl.tariffworkbench.domain.rule.Result;
import pl.tariffworkbench.domain.rule.RuleDescription;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.value.Message;

/**
 * Supply may be suspended once a payment is a set number of months late, the customer has been warned in writing, and a
 * further time to pay has passed (4.1.5).
 *
 * <pre>
 * from = max(due + months of arrears, warned + time to pay) + 1 day
 * </pre>
 */
public final class DistributionSuspensionDateRule extends BuiltInRule {

    public static final String ID = "distribution.suspension";

    private static final String CLAUSE = "4.1.5";
    public static final Field<LocalDate> PAYMENT_DUE =
            required("distribution.suspension.paymentDue", new DayFieldKind());
    public static final Field<LocalDate> WARNED = required("distribution.suspension.warned", new DayFieldKind());

    public static final Result<LocalDate> FROM = Result.day("from");

    public DistributionSuspensionDateRule() {
        super(new RuleDescription(ID, Family.DISTRIBUTION)
                .fields(PAYMENT_DUE, WARNED)
                .results(FROM)
                .day(WARNED));
    }

    @Override
    public void settle(Inputs inputs, OutcomeBuilder outcome) {
        LocalDate due = inputs.get(PAYMENT_DUE);
        LocalDate warned = inputs.get(WARNED);
        if (!warned.isAfter(due)) {
            throw inputs.refusal(WARNED, CLAUSE, "distribution.refusal.warnedEarly", due);
        }

        DistributionTariff tariff = new DistributionTariff(outcome.tariff());
        int months = tariff.suspensionArrearsMonths();
        int days = tariff.suspensionWarningDays();
        LocalDate arrearsEnd = due.plusMonths(months);
        LocalDate warningEnd = warned.plusDays(days);
        LocalDate from = Collections.max(List.of(arrearsEnd, warningEnd)).plusDays(1);

        List<Message> reasons = List.of(
                Message.of("distribution.reason.arrears", months, arrearsEnd),
                Message.of("distribution.reason.warning", days, warningEnd));
        FROM.set(outcome, from, Finding.day(Message.of("distribution.finding.suspension"), CLAUSE, from, reasons));
        outcome.noteReading(CLAUSE, "distribution.reading.suspension");
    }
}

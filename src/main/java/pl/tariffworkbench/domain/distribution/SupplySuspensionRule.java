package pl.tariffworkbench.domain.distribution;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.input.DayKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.rule.Finding;
import pl.tariffworkbench.domain.rule.OutcomeBuilder;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Notice;
import pl.tariffworkbench.domain.value.Value;

/** The first day on which supply may be suspended for arrears (4.1.5). */
final class SupplySuspensionRule implements DistributionRule {

    private static final String CLAUSE = "4.1.5";
    private static final Field<LocalDate> PAYMENT_DUE =
            Field.required("distribution.suspension.paymentDue", new DayKind());
    private static final Field<LocalDate> WARNED = Field.required("distribution.suspension.warned", new DayKind());

    @Override
    public String id() {
        return "distribution.suspension";
    }

    @Override
    public List<Field<?>> fields() {
        return List.of(PAYMENT_DUE, WARNED);
    }

    @Override
    public Optional<DayRange> days(Inputs inputs) {
        return Optional.of(DayRange.of(inputs.get(WARNED)));
    }

    @Override
    public void settle(Inputs inputs, OutcomeBuilder sheet) {
        LocalDate due = inputs.get(PAYMENT_DUE);
        LocalDate warned = inputs.get(WARNED);
        if (!warned.isAfter(due)) {
            throw inputs.refusal(WARNED, CLAUSE, Message.of("distribution.refusal.warnedEarly", due));
        }

        int months = sheet.tariff().general("suspension-arrears").count();
        int days = sheet.tariff().number("deadlines", CLAUSE, "days").count();
        LocalDate arrearsEnd = due.plusMonths(months);
        LocalDate warningEnd = warned.plusDays(days);
        LocalDate from = Collections.max(List.of(arrearsEnd, warningEnd)).plusDays(1);

        sheet.result("from", Value.of(from));
        sheet.add(Finding.day(
                Message.of("distribution.finding.suspension"),
                CLAUSE,
                from,
                List.of(
                        Message.of("distribution.reason.arrears", months, arrearsEnd),
                        Message.of("distribution.reason.warning", days, warningEnd))));
        sheet.add(Notice.reading(CLAUSE, Message.of("distribution.reading.suspension")));
    }
}

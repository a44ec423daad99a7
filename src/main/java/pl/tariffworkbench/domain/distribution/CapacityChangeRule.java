package pl.tariffworkbench.domain.distribution;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.rule.OutcomeBuilder;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Notice;
import pl.tariffworkbench.domain.value.Value;

/** When a change of contract capacity within the year starts, and how long it binds (4.3.8, 13.3.5). */
final class CapacityChangeRule implements DistributionRule {

    @Override
    public String id() {
        return "distribution.capacity-change";
    }

    @Override
    public List<Field<?>> fields() {
        return List.of(CommonFields.GROUP, ElectionRule.SUBMITTED);
    }

    @Override
    public Optional<DayRange> days(Inputs inputs) {
        return Optional.of(DayRange.of(inputs.get(ElectionRule.SUBMITTED)));
    }

    @Override
    public void settle(Inputs inputs, OutcomeBuilder sheet) {
        String clause = new DistributionTariff(sheet.tariff())
                .group(inputs.get(CommonFields.GROUP))
                .clause("4.3.8", "13.3.5");
        YearMonth submitted = YearMonth.from(inputs.get(ElectionRule.SUBMITTED));

        LocalDate until = Binding.report(submitted, sheet.tariff().general("capacity-binding"), clause, sheet);
        sheet.result("until", Value.of(until));
        sheet.add(Notice.information(clause, Message.of("distribution.notice.needsConsent")));
    }
}

package pl.tariffworkbench.domain.distribution;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.common.AdvanceNotice;
import pl.tariffworkbench.domain.input.DayKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.rule.OutcomeBuilder;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Notice;

/** The last day for announcing a planned break, past which a service rebate is due (7.1, 16.1). */
final class BreakNoticeRule implements DistributionRule {

    private static final Field<LocalDate> START = Field.required("distribution.break-notice.start", new DayKind());
    private static final Field<LocalDate> NOTIFIED =
            Field.optional("distribution.break-notice.notified", new DayKind());

    @Override
    public String id() {
        return "distribution.break-notice";
    }

    @Override
    public List<Field<?>> fields() {
        return List.of(CommonFields.GROUP, START, NOTIFIED);
    }

    @Override
    public Optional<DayRange> days(Inputs inputs) {
        return Optional.of(DayRange.of(inputs.get(START)));
    }

    @Override
    public void settle(Inputs inputs, OutcomeBuilder sheet) {
        DistributionGroup group = new DistributionTariff(sheet.tariff()).group(inputs.get(CommonFields.GROUP));
        Figure period =
                sheet.tariff().general("break-notice-" + group.category().code());
        new AdvanceNotice(period, inputs.get(START)).report(inputs.find(NOTIFIED), sheet);
        if (group.isSmall()) {
            sheet.add(Notice.reading(period.clause(), Message.of("distribution.reading.subgroup")));
        }
    }
}

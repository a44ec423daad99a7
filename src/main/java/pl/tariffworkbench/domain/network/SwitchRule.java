package pl.tariffworkbench.domain.network;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.common.TimeLimit;
import pl.tariffworkbench.domain.input.DayKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.rule.Finding;
import pl.tariffworkbench.domain.rule.OutcomeBuilder;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Notice;
import pl.tariffworkbench.domain.value.Value;

/** The earliest start with a new supplier, and the deadlines that follow from it (8). */
final class SwitchRule implements NetworkRule {

    private static final Field<LocalDate> SUBMITTED = Field.required("network.switch.submitted", new DayKind());
    private static final Field<LocalDate> CONTRACT_END = Field.optional("network.switch.contractEnd", new DayKind());
    private static final Field<LocalDate> HOUSEHOLD_NOTICE =
            Field.optional("network.switch.householdNotice", new DayKind());

    @Override
    public String id() {
        return "network.switch";
    }

    @Override
    public List<Field<?>> fields() {
        return List.of(SUBMITTED, CONTRACT_END, HOUSEHOLD_NOTICE);
    }

    @Override
    public Optional<DayRange> days(Inputs inputs) {
        return Optional.of(DayRange.of(inputs.get(SUBMITTED)));
    }

    @Override
    public void settle(Inputs inputs, OutcomeBuilder sheet) {
        NetworkCode code = new NetworkCode(sheet.tariff());
        LocalDate end = reportEndOfContract(inputs, code, sheet);
        TimeLimit waiting = code.deadline("8.1.9.2");
        LocalDate earliest = waiting.from(inputs.get(SUBMITTED));
        LocalDate start = Collections.max(List.of(earliest, end.plusDays(1)));

        List<Message> reasons = List.of(
                Message.of("network.switch.afterOrder", waiting.days().quantity(), inputs.get(SUBMITTED), earliest),
                Message.of("network.switch.afterContract", end.plusDays(1)));
        sheet.result("start", Value.of(start));
        sheet.add(Finding.day(Message.of("network.switch.start"), waiting.clause(), start, reasons));

        LocalDate lastDay = start.minusDays(1);
        if (lastDay.isAfter(end)) {
            sheet.add(Notice.reading(
                    "8.1.5", Message.of("network.reading.switchGap", new DayRange(end.plusDays(1), lastDay))));
        }
        LocalDate readingBy =
                code.deadline("8.1.16").report("readingBy", Message.of("network.switch.readingBy"), lastDay, sheet);
        code.deadline("8.1.17").report("dataBy", Message.of("network.switch.dataBy"), readingBy, sheet);
        sheet.add(Notice.information("8.1.1", Message.of("network.switch.free")));
    }

    private static LocalDate reportEndOfContract(Inputs inputs, NetworkCode code, OutcomeBuilder sheet) {
        List<LocalDate> ends = new ArrayList<>();
        List<Message> reasons = new ArrayList<>();
        inputs.find(HOUSEHOLD_NOTICE).ifPresent(received -> {
            LocalDate end = YearMonth.from(received)
                    .plusMonths(code.householdNoticeMonths())
                    .atEndOfMonth();
            ends.add(end);
            reasons.add(Message.of("network.switch.byNotice", received, end));
        });
        inputs.find(CONTRACT_END).ifPresent(end -> {
            ends.add(end);
            reasons.add(Message.of("network.switch.asGiven", end));
        });
        if (ends.isEmpty()) {
            throw inputs.refusal(CONTRACT_END, "8.1.9.2", Message.of("network.switch.noEnd"));
        }
        if (ends.size() > 1) {
            reasons.add(Message.of("network.switch.later"));
        }

        LocalDate end = Collections.max(ends);
        String clause = inputs.find(HOUSEHOLD_NOTICE).isPresent() ? "8.1.4" : "8.1.3";
        sheet.add(Finding.day(Message.of("network.switch.end"), clause, end, reasons));
        return end;
    }
}

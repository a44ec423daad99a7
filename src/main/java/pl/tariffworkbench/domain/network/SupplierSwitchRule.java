package pl.tariffworkbench.domain.network;

import static pl.tariffworkbench.domain.input.Field.optional;
import static pl.tariffworkbench.domain.input.Field.required;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.common.TimeLimit;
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
 * A new supplier can start once the operator has had its time for the order and the old contract has ended. The meter
 * must then be read, and the reading passed on, each within some working days (8.1).
 *
 * <pre>
 * start = max(order + waiting time, end of the old contract + 1 day)
 * </pre>
 */
public final class SupplierSwitchRule extends BuiltInRule {

    public static final String ID = "network.switch";

    public static final Field<LocalDate> SUBMITTED = required("network.switch.submitted", new DayFieldKind());
    public static final Field<LocalDate> CONTRACT_END = optional("network.switch.contractEnd", new DayFieldKind());
    public static final Field<LocalDate> HOUSEHOLD_NOTICE =
            optional("network.switch.householdNotice", new DayFieldKind());

    /** The first day with the new supplier. */
    public static final Result<LocalDate> START = Result.day("start");

    /** The last day for reading the meter. */
    public static final Result<LocalDate> READING_BY = Result.day("readingBy");

    /** The last day for passing that reading on. */
    public static final Result<LocalDate> DATA_BY = Result.day("dataBy");

    /** The label of the finding that gives the last day of the old contract. */
    public static final Message OLD_CONTRACT_END = Message.of("network.switch.end");

    public SupplierSwitchRule() {
        super(new RuleDescription(ID, Family.NETWORK)
                .fields(SUBMITTED, CONTRACT_END, HOUSEHOLD_NOTICE)
                .results(START, READING_BY, DATA_BY)
                .day(SUBMITTED));
    }

    @Override
    public void settle(Inputs inputs, OutcomeBuilder outcome) {
        NetworkCode code = new NetworkCode(outcome.tariff());
        LocalDate end = endOfContract(inputs, code);
        outcome.add(explainEnd(end, inputs, code));
        TimeLimit waiting = code.switchWaitingTime();
        LocalDate earliest = waiting.from(inputs.get(SUBMITTED));
        LocalDate start = Collections.max(List.of(earliest, end.plusDays(1)));

        List<Message> reasons = List.of(
                Message.of("network.switch.afterOrder", waiting.days().quantity(), inputs.get(SUBMITTED), earliest),
                Message.of("network.switch.afterContract", end.plusDays(1)));
        START.set(outcome, start, Finding.day(Message.of("network.switch.start"), waiting.clause(), start, reasons));

        LocalDate lastDay = start.minusDays(1);
        if (lastDay.isAfter(end)) {
            outcome.noteReading("8.1.5", "network.reading.switchGap", new DayRange(end.plusDays(1), lastDay));
        }
        LocalDate readingBy =
                code.deadline("8.1.16").report(READING_BY, Message.of("network.switch.readingBy"), lastDay, outcome);
        code.deadline("8.1.17").report(DATA_BY, Message.of("network.switch.dataBy"), readingBy, outcome);
        outcome.noteInformation("8.1.1", "network.switch.free");
    }

    /** The last day of the old contract: the one given or the one that a household's notice sets, whichever is later. */
    public static LocalDate endOfContract(Inputs inputs, NetworkCode code) {
        return Stream.concat(
                        inputs.find(HOUSEHOLD_NOTICE).map(received -> endByNotice(received, code)).stream(),
                        inputs.find(CONTRACT_END).stream())
                .max(Comparator.naturalOrder())
                .orElseThrow(() -> inputs.refusal(CONTRACT_END, "8.1.9.2", "network.switch.noEnd"));
    }

    private static LocalDate endByNotice(LocalDate received, NetworkCode code) {
        return YearMonth.from(received).plusMonths(code.householdNoticeMonths()).atEndOfMonth();
    }

    private static Finding explainEnd(LocalDate end, Inputs inputs, NetworkCode code) {
        List<Message> reasons = new ArrayList<>();
        inputs.find(HOUSEHOLD_NOTICE)
                .ifPresent(received ->
                        reasons.add(Message.of("network.switch.byNotice", received, endByNotice(received, code))));
        inputs.find(CONTRACT_END).ifPresent(given -> reasons.add(Message.of("network.switch.asGiven", given)));
        if (reasons.size() > 1) {
            reasons.add(Message.of("network.switch.later"));
        }
        return Finding.day(OLD_CONTRACT_END, inputs.has(HOUSEHOLD_NOTICE) ? "8.1.4" : "8.1.3", end, reasons);
    }
}

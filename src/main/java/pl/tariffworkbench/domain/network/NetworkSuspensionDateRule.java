package pl.tariffworkbench.domain.network;

import static pl.tariffworkbench.domain.input.Field.required;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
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
 * The operator may suspend supply to a shipper that is so many days late in paying, once it has been warned and a
 * further time to pay has passed (5.3.1).
 *
 * <pre>
 * from = max(due + delay, warned + time to pay) + 1 day
 * </pre>
 */
public final class NetworkSuspensionDateRule extends BuiltInRule {

    public static final String ID = "network.suspension";

    private static final String CLAUSE = "5.3.1";

    public static final Field<LocalDate> DUE = required("network.suspension.due", new DayFieldKind());
    public static final Field<LocalDate> WARNED = required("network.suspension.warned", new DayFieldKind());

    public static final Result<LocalDate> FROM = Result.day("from");

    public NetworkSuspensionDateRule() {
        super(new RuleDescription(ID, Family.NETWORK)
                .fields(DUE, WARNED)
                .results(FROM)
                .day(DUE));
    }

    @Override
    public void settle(Inputs inputs, OutcomeBuilder outcome) {
        LocalDate due = inputs.get(DUE);
        LocalDate warned = inputs.get(WARNED);
        if (!warned.isAfter(due)) {
            throw inputs.refusal(WARNED, CLAUSE, "network.suspension.tooEarly", due);
        }

        NetworkCode code = new NetworkCode(outcome.tariff());
        TimeLimit delay = code.deadline(CLAUSE);
        TimeLimit grace = code.deadline("5.3.1-grace");
        LocalDate from =
                Collections.max(List.of(delay.from(due), grace.from(warned))).plusDays(1);
        List<Message> reasons = List.of(
                Message.of("network.suspension.delay", delay.days().quantity(), delay.from(due)),
                Message.of("network.suspension.grace", grace.days().quantity(), grace.from(warned)));
        FROM.set(outcome, from, Finding.day(Message.of("network.suspension.from"), CLAUSE, from, reasons));
        outcome.noteReading(CLAUSE, "network.reading.suspension");
    }
}

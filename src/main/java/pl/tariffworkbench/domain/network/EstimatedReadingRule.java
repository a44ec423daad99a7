package pl.tariffworkbench.domain.network;

import static pl.tariffworkbench.domain.input.Field.optional;
import static pl.tariffworkbench.domain.input.Field.required;
import static pl.tariffworkbench.domain.input.NumberFieldKind.nonNegative;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import pl.tariffworkbench.domain.calculation.CalendarOrCountFact;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calculation.Step;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.input.CompositeFieldKind;
import pl.tariffworkbench.domain.input.DayFieldKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.input.MonthFieldKind;
import pl.tariffworkbench.domain.rule.BuiltInRule;
import pl.tariffworkbench.domain.rule.Finding;
import pl.tariffworkbench.domain.rule.OutcomeBuilder;
import pl.tariffworkbench.domain.rule.Result;
import pl.tariffworkbench.domain.rule.RuleDescription;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Unit;

/**
 * A point that is read only now and then (WS) gets an estimated reading at each month's end: its last reading, plus its
 * mean daily use for the days since. The month's quantity is the difference of two such estimates, corrected for a
 * change of meter (1.4).
 *
 * <pre>
 * SOBm = OR + Dn × Qśr
 * QWS  = SOBm − SOBm−1 + Ok − Op
 * </pre>
 */
public final class EstimatedReadingRule extends BuiltInRule {

    public static final String ID = "network.estimate";

    public static final Field<YearMonth> MONTH = required("network.estimate.month", new MonthFieldKind());
    public static final Field<Input> PREVIOUS = required("network.estimate.previous", nonNegative("SOBm−1", Unit.M3));
    public static final Field<LocalDate> READING_DATE = required("network.estimate.date", new DayFieldKind());
    public static final Field<Input> READING_VALUE = required("network.estimate.value", nonNegative("OR", Unit.M3));
    public static final Field<Inputs> READING =
            optional("network.estimate.reading", CompositeFieldKind.of(READING_DATE, READING_VALUE));
    public static final Field<Input> LAST_YEAR = optional("network.estimate.lastYear", nonNegative("Qr", Unit.M3));
    public static final Field<Input> GROUP_AVERAGE = optional(
                    "network.estimate.groupAverage", nonNegative("Qg", Unit.M3_PER_DAY))
            .ignoredUnless(inputs -> !inputs.has(LAST_YEAR));
    public static final Field<Input> SEASONAL =
            optional("network.estimate.seasonal", nonNegative("k", Unit.NONE)).rare();
    public static final Field<Input> REMOVED = required("network.estimate.removed", nonNegative("Ok", Unit.M3));
    public static final Field<Input> INSTALLED = required("network.estimate.installed", nonNegative("Op", Unit.M3));
    public static final Field<Inputs> METER_CHANGE = optional(
                    "network.estimate.meterChange", CompositeFieldKind.of(REMOVED, INSTALLED))
            .rare();

    /** The month's quantity, in m³. */
    public static final Result<BigDecimal> QUANTITY = Result.number("quantity");

    /** The meter's reading at the month's end, in m³. */
    public static final Result<BigDecimal> ESTIMATE = Result.number("estimate");

    public EstimatedReadingRule() {
        super(new RuleDescription(ID, Family.NETWORK)
                .fields(MONTH, PREVIOUS, READING, LAST_YEAR, GROUP_AVERAGE, SEASONAL, METER_CHANGE)
                .results(QUANTITY, ESTIMATE)
                .month(MONTH));
    }

    @Override
    public void settle(Inputs inputs, OutcomeBuilder outcome) {
        CalendarOrCountFact daysLeft = daysAfterReading(inputs);
        Step estimate = estimate(inputs, daysLeft);
        Step quantity = quantity(inputs, estimate);

        if (daysLeft.isPositive()) {
            outcome.noteReading("1.4.4", "network.reading.estimate");
        }
        ESTIMATE.set(outcome, estimate.value().round(0), explain(estimate, daysLeft, inputs));

        inputs.find(METER_CHANGE).ifPresent(change -> checkNewMeter(change.get(INSTALLED), inputs, outcome));
        QUANTITY.set(outcome, quantity.value().round(0), Finding.computed("1.4.3", quantity));
        if (quantity.value().signum() < 0) {
            outcome.noteInformation("1.4.3", "network.estimate.negative");
        }
    }

    private static Step estimate(Inputs inputs, Term daysLeft) {
        Term known =
                inputs.find(READING).map(reading -> reading.get(READING_VALUE)).orElse(inputs.get(PREVIOUS));
        Term atEnd = daysLeft.isPositive() ? known.plus(daysLeft.times(dailyMean(inputs))) : known;
        return atEnd.rounded(0).named("SOBm", Unit.M3, "network.estimate.estimate");
    }

    private static Step quantity(Inputs inputs, Step estimate) {
        Term used = estimate.minus(inputs.get(PREVIOUS));
        return inputs.find(METER_CHANGE)
                .map(change -> used.plus(change.get(REMOVED)).minus(change.get(INSTALLED)))
                .orElse(used)
                .rounded(0)
                .named("QWS", Unit.M3, "network.estimate.quantity");
    }

    /** The days from the reading to the month's end; the whole month if it has no reading. */
    private static CalendarOrCountFact daysAfterReading(Inputs inputs) {
        YearMonth month = inputs.get(MONTH);
        int daysRead =
                inputs.find(READING).map(reading -> dayOfMonth(reading, month)).orElse(0);
        return new CalendarOrCountFact(
                "Dn", month.lengthOfMonth() - daysRead, Unit.DAY, Message.of("network.estimate.daysLeft"));
    }

    private static int dayOfMonth(Inputs reading, YearMonth month) {
        LocalDate date = reading.get(READING_DATE);
        if (!YearMonth.from(date).equals(month)) {
            throw reading.refusal(READING_DATE, "1.4.4", "network.estimate.otherMonth", date, month);
        }
        return date.getDayOfMonth();
    }

    /** The mean daily use. The point's own history is preferred to its group's average (1.4.5). */
    private static Step dailyMean(Inputs inputs) {
        YearMonth yearBefore = inputs.get(MONTH).minusYears(1);
        CalendarOrCountFact days = new CalendarOrCountFact(
                "Dr", yearBefore.lengthOfMonth(), Unit.DAY, Message.of("core.fact.days", yearBefore));
        Term mean = inputs.find(LAST_YEAR)
                .map(quantity -> quantity.dividedBy(days))
                .or(() -> inputs.find(GROUP_AVERAGE))
                .orElseThrow(() -> inputs.refusal(LAST_YEAR, "1.4.5", "network.estimate.noBasis"));
        return inputs.find(SEASONAL)
                .map(mean::times)
                .orElse(mean)
                .named("Qśr", Unit.M3_PER_DAY, "network.estimate.dailyMean");
    }

    private static void checkNewMeter(Input installed, Inputs inputs, OutcomeBuilder outcome) {
        Inputs reading = inputs.find(READING)
                .orElseThrow(() -> inputs.refusal(READING, "1.4.3", "network.estimate.newMeterUnread"));
        if (installed.exceeds(reading.get(READING_VALUE))) {
            outcome.noteInformation("1.4.3", "network.estimate.backwards", installed.quantity());
        }
    }

    private static Finding explain(Step estimate, CalendarOrCountFact daysLeft, Inputs inputs) {
        if (!daysLeft.isPositive()) {
            return Finding.computed("1.4.2", estimate, Message.of("network.estimate.readOnLastDay"));
        }
        Message reason = inputs.find(READING)
                .map(reading ->
                        Message.of("network.estimate.fromReading", reading.get(READING_DATE), daysLeft.quantity()))
                .orElse(Message.of("network.estimate.fromPrevious"));
        return Finding.computed("1.4.4", estimate, reason);
    }
}

package pl.tariffworkbench.domain.network;

import static pl.tariffworkbench.domain.input.Field.optional;
import static pl.tariffworkbench.domain.input.Field.required;
import static pl.tariffworkbench.domain.input.NumberFieldKind.nonNegative;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Optional;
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
        Step estimate = estimate(inputs, outcome);
        Term used = estimate.minus(inputs.get(PREVIOUS));
        Optional<Inputs> change = inputs.find(METER_CHANGE);
        if (change.isPresent()) {
            Input installed = change.get().get(INSTALLED);
            Inputs reading = inputs.find(READING)
                    .orElseThrow(() -> inputs.refusal(READING, "1.4.3", "network.estimate.newMeterUnread"));
            if (installed.exceeds(reading.get(READING_VALUE))) {
                outcome.noteInformation("1.4.3", "network.estimate.backwards", installed.quantity());
            }
            used = used.plus(change.get().get(REMOVED)).minus(installed);
        }

        Step quantity = used.rounded(0).named("QWS", Unit.M3, "network.estimate.quantity");
        QUANTITY.set(outcome, quantity.value().round(0), Finding.computed("1.4.3", quantity));
        if (quantity.value().signum() < 0) {
            outcome.noteInformation("1.4.3", "network.estimate.negative");
        }
    }

    private static Step estimate(Inputs inputs, OutcomeBuilder outcome) {
        YearMonth month = inputs.get(MONTH);
        Optional<Inputs> reading = inputs.find(READING);
        int daysRead = reading.map(taken -> dayOfMonth(taken, month)).orElse(0);
        CalendarOrCountFact daysLeft = new CalendarOrCountFact(
                "Dn", month.lengthOfMonth() - daysRead, Unit.DAY, Message.of("network.estimate.daysLeft"));
        Term atEnd = reading.map(taken -> taken.get(READING_VALUE)).orElse(inputs.get(PREVIOUS));

        Message reason;
        if (daysLeft.isPositive()) {
            atEnd = atEnd.plus(daysLeft.times(dailyMean(inputs)));
            reason = reading.map(taken ->
                            Message.of("network.estimate.fromReading", taken.get(READING_DATE), daysLeft.quantity()))
                    .orElseGet(() -> Message.of("network.estimate.fromPrevious"));
            outcome.noteReading("1.4.4", "network.reading.estimate");
        } else {
            reason = Message.of("network.estimate.readOnLastDay");
        }

        Step estimate = atEnd.rounded(0).named("SOBm", Unit.M3, "network.estimate.estimate");
        ESTIMATE.set(
                outcome,
                estimate.value().round(0),
                Finding.computed(daysLeft.isPositive() ? "1.4.4" : "1.4.2", estimate, reason));
        return estimate;
    }

    private static int dayOfMonth(Inputs reading, YearMonth month) {
        LocalDate date = reading.get(READING_DATE);
        if (!YearMonth.from(date).equals(month)) {
            throw reading.refusal(READING_DATE, "1.4.4", "network.estimate.otherMonth", date, month);
        }
        return date.getDayOfMonth();
    }

    /** The point's own history comes before its group's (1.4.5). */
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
}

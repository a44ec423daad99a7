package pl.tariffworkbench.domain.network;

import static pl.tariffworkbench.domain.input.Field.required;
import static pl.tariffworkbench.domain.input.NumberFieldKind.nonNegative;
import static pl.tariffworkbench.domain.input.NumberFieldKind.positive;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import pl.tariffworkbench.domain.calculation.DayAndHourCounts;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calculation.Step;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.rule.BuiltInRule;
import pl.tariffworkbench.domain.rule.Finding;
import pl.tariffworkbench.domain.rule.OutcomeBuilder;
import pl.tariffworkbench.domain.rule.Result;
import pl.tariffworkbench.domain.rule.RuleDescription;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.value.InputSanityLimits;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.domain.value.Unit;

/**
 * In a gas shortage, a large customer may take only what the announced supply level allows (7.3). Level 1 is its
 * contract capacity, level 2 its mean hourly use, and the last level the minimum that keeps its plant safe. Those
 * between fall in equal steps.
 *
 * <pre>
 * Mśr = Q ÷ (D × 24),  Δ = (Mśr − Mmin) ÷ (N − 2),  level n = Mśr − (n − 2) × Δ
 * </pre>
 */
public final class ShortageSupplyLevelsRule extends BuiltInRule {

    public static final String ID = "network.supply-levels";

    public static final String MEAN_SYMBOL = "Mśr";

    private static final Term HOURS_IN_DAY = Term.constant(24);

    /** The capacity, the mean and the minimum take a level each. */
    private static final int FEWEST_LEVELS = 3;

    private static final int MOST_LEVELS = 100;
    private static final int LEVEL_OF_MEAN = 2;

    public static final Field<Input> CAPACITY = required("network.field.capacity", nonNegative("M", Unit.M3_PER_HOUR));
    public static final Field<Input> YEAR =
            required("network.supply-levels.year", positive("R", Unit.NONE).whole());
    public static final Field<Input> QUANTITY = required("network.supply-levels.quantity", nonNegative("Q", Unit.M3))
            .ignoredUnless(ShortageSupplyLevelsRule::isSubject);
    public static final Field<Input> MINIMUM = required(
                    "network.supply-levels.minimum", nonNegative("Mmin", Unit.M3_PER_HOUR))
            .ignoredUnless(ShortageSupplyLevelsRule::isSubject);

    /** What sets a level, with the clause that says so. */
    public enum Basis {
        CAPACITY("7.3.6"),
        MEAN("7.3.7"),
        EQUAL_STEP("7.3.9"),
        MINIMUM("7.3.8");

        private final String clause;

        Basis(String clause) {
            this.clause = clause;
        }
    }

    /** One supply level, numbered from 1. {@code hourly} is exact, in m³/h. */
    public record Level(int number, Basis basis, Term hourly) {

        public Quantity wholeHourly() {
            return new Quantity(hourly.rounded(0).value(), Unit.M3_PER_HOUR);
        }
    }

    /** Whether restrictions apply to the customer at all. If not, there are no levels. */
    public static final Result<Boolean> SUBJECT = Result.flag("subject");

    /** The limit of each level in m³/h, from level 1. */
    public static final Result<List<BigDecimal>> HOURLY =
            Result.number("hourly").list();

    /** The limit of each level in m³ a day, from level 1. */
    public static final Result<List<BigDecimal>> DAILY = Result.number("daily").list();

    public ShortageSupplyLevelsRule() {
        super(new RuleDescription(ID, Family.NETWORK)
                .fields(CAPACITY, YEAR, QUANTITY, MINIMUM)
                .results(SUBJECT, HOURLY, DAILY)
                .days(ShortageSupplyLevelsRule::dayOfPlan));
    }

    @Override
    public void settle(Inputs inputs, OutcomeBuilder outcome) {
        NetworkCode code = new NetworkCode(outcome.tariff());
        List<Level> levels = levels(inputs, code);
        if (!levels.isEmpty()) {
            outcome.add(summary(levels).reporting(SUBJECT.whole()));
        }
        CapacityReachesDutyFinding.reportReached(
                SUBJECT,
                Message.of("network.supply-levels.subject"),
                inputs.get(CAPACITY),
                code.restrictionCapacity(),
                outcome);
        if (levels.isEmpty()) {
            return;
        }

        report(HOURLY, levels, Level::hourly, Unit.M3_PER_HOUR, outcome);
        report(DAILY, levels, level -> level.hourly().times(HOURS_IN_DAY), Unit.M3_PER_DAY, outcome);
        outcome.noteReading("7.3.9", "network.reading.supplyLevels");
        outcome.noteInformation("7.3.2, 7.3.10", "network.supply-levels.inPlan", code.minimumReportDay(year(inputs)));
    }

    private static Finding summary(List<Level> levels) {
        Quantity first = levels.get(0).wholeHourly();
        Quantity last = Lists.last(levels).wholeHourly();
        Message answer = Message.of("network.supply-levels.summary.range", first, last, levels.size());
        return Finding.summary(Message.of("network.supply-levels.summary.label"), "7.3.6, 7.3.8", answer);
    }

    /** The supply levels; none for a customer to whom restrictions do not apply. */
    public static List<Level> levels(Inputs inputs, NetworkCode code) {
        if (!isSubject(inputs)) {
            return List.of();
        }
        Input minimum = inputs.get(MINIMUM);
        Step mean = mean(inputs.get(QUANTITY), code.meanPeriod(year(inputs)));
        checkMean(mean, inputs);

        int count = code.supplyLevels().countBetween(FEWEST_LEVELS, MOST_LEVELS);
        Step step = mean.minus(minimum)
                .dividedBy(code.supplyLevels().minus(Term.constant(LEVEL_OF_MEAN)))
                .named("Δ", Unit.M3_PER_HOUR, "network.supply-levels.step");

        List<Level> levels = new ArrayList<>();
        levels.add(new Level(1, Basis.CAPACITY, inputs.get(CAPACITY)));
        levels.add(new Level(LEVEL_OF_MEAN, Basis.MEAN, mean));
        for (int number = LEVEL_OF_MEAN + 1; number < count; number++) {
            Term fall = Term.constant(number - LEVEL_OF_MEAN).times(step);
            levels.add(new Level(number, Basis.EQUAL_STEP, mean.minus(fall)));
        }
        levels.add(new Level(count, Basis.MINIMUM, minimum));
        return levels;
    }

    /** The mean hourly use. Twelve months include both clock changes, so their days average 24 hours. */
    private static Step mean(Input quantity, DayRange period) {
        Term hours = DayAndHourCounts.days("D", period).times(HOURS_IN_DAY);
        return quantity.dividedBy(hours).named(MEAN_SYMBOL, Unit.M3_PER_HOUR, "network.supply-levels.mean");
    }

    /** The levels must fall from the capacity, through the mean, to the minimum. */
    private static void checkMean(Step mean, Inputs inputs) {
        Input capacity = inputs.get(CAPACITY);
        if (mean.exceeds(capacity)) {
            throw inputs.refusal(
                    QUANTITY, "7.3.7", "network.supply-levels.meanTooHigh", mean.quantity(), capacity.quantity());
        }
        if (inputs.get(MINIMUM).exceeds(mean)) {
            throw inputs.refusal(MINIMUM, "7.3.9", "network.supply-levels.minimumTooHigh", mean.quantity());
        }
    }

    private static void report(
            Result<List<BigDecimal>> result,
            List<Level> levels,
            Function<Level, Term> exact,
            Unit unit,
            OutcomeBuilder outcome) {
        List<BigDecimal> values = new ArrayList<>();
        for (Level level : levels) {
            int number = level.number();
            Step most = exact.apply(level)
                    .rounded(0)
                    .named("S" + number, unit, "network.supply-levels." + result.name(), number);
            values.add(most.value().round(0));
            outcome.add(Finding.computed(level.basis().clause, most).reporting(result.element(number)));
        }
        result.set(outcome, values);
    }

    private static boolean isSubject(Inputs inputs) {
        Figure threshold = new NetworkCode(inputs.tariff()).restrictionCapacity();
        return inputs.find(CAPACITY).filter(threshold::exceeds).isEmpty();
    }

    private static int year(Inputs inputs) {
        Input year = inputs.get(YEAR);
        if (year.exceeds(Term.constant(InputSanityLimits.LAST_YEAR)) || !InputSanityLimits.allowYear(year.intValue())) {
            throw inputs.refusal(YEAR, "", InputSanityLimits.yearOutOfRange());
        }
        return year.intValue();
    }

    /** The day that picks the version: the one after the period of the mean, when the plan is drawn up. */
    private static DayRange dayOfPlan(Inputs inputs) {
        DayRange meanPeriod = new NetworkCode(inputs.tariff()).meanPeriod(year(inputs));
        return DayRange.of(meanPeriod.to().plusDays(1));
    }
}

package pl.tariffworkbench.domain.network;

import static pl.tariffworkbench.domain.input.Field.required;
import static pl.tariffworkbench.domain.input.ListFieldKind.table;
import static pl.tariffworkbench.domain.input.NumberFieldKind.nonNegative;
import static pl.tariffworkbench.domain.input.NumberFieldKind.positive;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.input.MonthFieldKind;
import pl.tariffworkbench.domain.rule.BuiltInRule;
import pl.tariffworkbench.domain.rule.Finding;
import pl.tariffworkbench.domain.rule.MeterSeriesFieldMapping;
import pl.tariffworkbench.domain.rule.OutcomeBuilder;
import pl.tariffworkbench.domain.rule.Result;
import pl.tariffworkbench.domain.rule.RuleDescription;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Rational;
import pl.tariffworkbench.domain.value.Unit;

/**
 * The operator may ask a shipper to explain itself if, month after month, it uses less than a set share of its capacity
 * or of its nominations (5.6.3).
 *
 * <pre>
 * underused = every Mmax under M × share, or every Q under N × share
 * </pre>
 */
public final class CapacityUnderuseRule extends BuiltInRule {

    public static final String ID = "network.underuse";

    private static final String CLAUSE = "5.6.3";

    public static final Field<Input> CAPACITY = required("network.field.capacity", positive("M", Unit.M3_PER_HOUR));
    public static final Field<YearMonth> MONTH = required("network.underuse.month", new MonthFieldKind());
    public static final Field<Input> PEAK = required("network.underuse.peak", nonNegative("Mmax", Unit.M3_PER_HOUR));
    public static final Field<Input> QUANTITY = required("network.underuse.quantity", nonNegative("Q", Unit.M3));
    public static final Field<Input> NOMINATED = required("network.underuse.nominated", nonNegative("N", Unit.M3));
    public static final Field<List<Inputs>> MONTHS = required(
            "network.underuse.months", table(MONTH, PEAK, QUANTITY, NOMINATED).nonEmpty());

    /** A month's use, with the capacity or the nomination that it is compared with. */
    public record MonthlyUse(YearMonth month, Input used, Input booked) {

        /** The use as an exact percentage. Empty for a month with nothing nominated. */
        public Optional<Rational> percent() {
            return booked.isPositive()
                    ? Optional.of(
                            used.times(Term.constant(100)).dividedBy(booked).value())
                    : Optional.empty();
        }
    }

    /** One of the clause's two tests, over the months that count. */
    public record UseTest(Message question, Figure leastPercent, List<MonthlyUse> uses) {

        public boolean isUnder(MonthlyUse use) {
            return use.percent()
                    .filter(percent -> percent.compareTo(leastPercent.value()) < 0)
                    .isPresent();
        }
    }

    public static final Result<Boolean> UNDERUSED = Result.flag("underused");

    public CapacityUnderuseRule() {
        super(new RuleDescription(ID, Family.NETWORK)
                .fields(CAPACITY, MONTHS)
                .results(UNDERUSED)
                .daysIfAny(CapacityUnderuseRule::latestMonth)
                .seriesInput(new MeterSeriesFieldMapping.MonthRows(MONTHS, MONTH, QUANTITY, NOMINATED, PEAK)));
    }

    @Override
    public void settle(Inputs inputs, OutcomeBuilder outcome) {
        NetworkCode code = new NetworkCode(outcome.tariff());
        UseTest ofCapacity = capacityTest(inputs);
        boolean byCapacity = alwaysUnder(ofCapacity, outcome);
        boolean byQuantity = alwaysUnder(quantityTest(inputs), outcome);

        boolean underused = byCapacity || byQuantity;
        Message consequence = underused
                ? Message.of(
                        "network.underuse.mustExplain",
                        code.deadline(CLAUSE).days().quantity())
                : Message.of("network.underuse.neither");
        Finding finding = Finding.stated(
                Message.of("network.underuse.underused"), CLAUSE, Message.yesOrNo(underused), consequence);
        UNDERUSED.set(outcome, underused, finding.passed(!underused));
        outcome.noteReading(
                CLAUSE, "network.reading.underuse", ofCapacity.uses().size());
    }

    public static UseTest capacityTest(Inputs inputs) {
        NetworkCode code = new NetworkCode(inputs.tariff());
        return new UseTest(
                Message.of("network.underuse.byCapacity"),
                code.leastUseOfCapacity(),
                lastMonths(inputs, code.underuseMonths()).stream()
                        .map(row -> new MonthlyUse(row.get(MONTH), row.get(PEAK), inputs.get(CAPACITY)))
                        .toList());
    }

    public static UseTest quantityTest(Inputs inputs) {
        NetworkCode code = new NetworkCode(inputs.tariff());
        return new UseTest(
                Message.of("network.underuse.byQuantity"),
                code.leastUseOfQuantity(),
                lastMonths(inputs, code.underuseMonths()).stream()
                        .map(row -> new MonthlyUse(row.get(MONTH), row.get(QUANTITY), row.get(NOMINATED)))
                        .toList());
    }

    private static List<Inputs> lastMonths(Inputs inputs, int count) {
        NavigableMap<YearMonth, Inputs> byMonth = new TreeMap<>();
        for (Inputs row : inputs.get(MONTHS)) {
            if (byMonth.put(row.get(MONTH), row) != null) {
                throw row.refusal(MONTH, "", "core.input.givenTwice");
            }
        }

        YearMonth first = byMonth.lastKey().minusMonths(count - 1L);
        List<YearMonth> absent = Stream.iterate(first, month -> month.plusMonths(1))
                .limit(count)
                .filter(month -> !byMonth.containsKey(month))
                .toList();
        if (!absent.isEmpty()) {
            throw inputs.refusal(MONTHS, CLAUSE, "network.underuse.gap", count, absent);
        }
        return List.copyOf(byMonth.tailMap(first).values());
    }

    private static boolean alwaysUnder(UseTest test, OutcomeBuilder outcome) {
        Figure least = test.leastPercent();
        boolean always = true;
        List<Message> reasons = new ArrayList<>();
        for (MonthlyUse use : test.uses()) {
            boolean under = test.isUnder(use);
            always &= under;
            reasons.add(Message.of(
                    under ? "network.underuse.under" : "network.underuse.notUnder",
                    use.month(),
                    use.used().quantity(),
                    least.quantity(),
                    use.booked().quantity()));
        }
        outcome.add(Finding.stated(test.question(), least.clause(), Message.yesOrNo(always), reasons));
        return always;
    }

    /** The last month given, which picks the version in force. */
    private static Optional<DayRange> latestMonth(Inputs inputs) {
        return inputs.get(MONTHS).stream()
                .map(row -> row.get(MONTH))
                .max(Comparator.naturalOrder())
                .map(DayRange::of);
    }
}

package pl.tariffworkbench.domain.storage;

import static pl.tariffworkbench.domain.input.Field.optional;
import static pl.tariffworkbench.domain.input.Field.required;
import static pl.tariffworkbench.domain.input.ListFieldKind.table;
import static pl.tariffworkbench.domain.input.NumberFieldKind.nonNegative;
import static pl.tariffworkbench.domain.input.NumberFieldKind.positive;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import pl.tariffworkbench.domain.calculation.CalendarOrCountFact;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calculation.Step;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.calendar.GasCalendar;
import pl.tariffworkbench.domain.calendar.HourRange;
import pl.tariffworkbench.domain.input.Choice;
import pl.tariffworkbench.domain.input.ChoiceFieldKind;
import pl.tariffworkbench.domain.input.DateTimeFieldKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.rule.BuiltInRule;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.rule.MeterSeriesFieldMapping;
import pl.tariffworkbench.domain.rule.OutcomeBuilder;
import pl.tariffworkbench.domain.rule.RatePeriod;
import pl.tariffworkbench.domain.rule.RuleDescription;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Unit;

/**
 * The fee for injecting or withdrawing more, within the day, than is booked or forecast (6.4). The excess is paid for
 * by the hour, at the rate of the facility's interruptible unbundled group, with the month's coefficient W.
 *
 * <pre>
 * Om = rate × E × W × multiplier,  E = Σ max(Mn − max(Mb, Mf), 0) × T
 * </pre>
 */
public final class IntradayStorageFeeRule extends BuiltInRule {

    public static final String ID = "storage.intraday";

    public static final Field<String> FACILITY = required(
            "storage.intraday.facility",
            ChoiceFieldKind.ofNames(inputs -> new StorageTariff(inputs.tariff()).facilities())
                    .listedIn("3.1"));
    public static final Field<StorageFeeComponent> DIRECTION = required(
            "storage.intraday.direction",
            ChoiceFieldKind.of(
                            List.of(StorageFeeComponent.INJECTION, StorageFeeComponent.WITHDRAWAL),
                            capacity -> Choice.of(
                                    capacity, capacity.code(), Message.of("storage.direction." + capacity.code())))
                    .listedIn("6.4.1"));
    public static final Field<Input> BOOKED = required("storage.intraday.booked", nonNegative("Mb", Unit.MWH_PER_HOUR));
    public static final Field<Input> FORECAST = optional(
                    "storage.intraday.forecast", nonNegative("Mf", Unit.MWH_PER_HOUR))
            .rare();

    public static final Field<ZonedDateTime> START = required("storage.intraday.start", DateTimeFieldKind.wholeHour());
    public static final Field<Input> HOURS =
            required("storage.intraday.hours", positive("T", Unit.HOUR).whole());
    public static final Field<Input> NOMINATED =
            required("storage.intraday.nominated", nonNegative("Mn", Unit.MWH_PER_HOUR));
    public static final Field<List<Inputs>> USES =
            required("storage.intraday.uses", table(START, HOURS, NOMINATED).nonEmpty());

    private record Use(HourRange time, Inputs row) {}

    public IntradayStorageFeeRule() {
        super(new RuleDescription(ID, Family.STORAGE)
                .fields(FACILITY, DIRECTION, BOOKED, FORECAST, USES)
                .days(inputs -> span(uses(inputs), inputs.tariff().calendar()))
                .seriesInput(new MeterSeriesFieldMapping.Uses(USES, START, HOURS, NOMINATED)));
    }

    @Override
    public void settle(Inputs inputs, OutcomeBuilder outcome) {
        GasCalendar calendar = outcome.tariff().calendar();
        List<Use> uses = uses(inputs);
        Input booked = inputs.get(BOOKED);
        Term covered = inputs.find(FORECAST).map(booked::max).orElse(booked);

        for (DayRange month : span(uses, calendar).byMonth()) {
            for (RatePeriod rates : outcome.ratesIn(month)) {
                HourRange time = calendar.timeOf(rates.days());
                List<Term> excesses = uses.stream()
                        .filter(use -> use.time().overlaps(time))
                        .map(use -> excess(use, covered, time))
                        .toList();
                if (excesses.isEmpty()) {
                    continue;
                }

                Step excess = Term.sum(excesses).named("E", Unit.MWH, "storage.intraday.excess");
                if (!excess.isPositive()) {
                    outcome.noteInformation("6.4.1", "storage.intraday.noExcess", rates.days());
                }
                outcome.add(line(inputs, rates, excess));
            }
        }
    }

    private static Term excess(Use use, Term covered, HourRange time) {
        CalendarOrCountFact hours = new CalendarOrCountFact(
                "T",
                use.time().hoursSharedWith(time),
                Unit.HOUR,
                Message.of("storage.intraday.hoursInLine", use.row().get(START)));
        return use.row().get(NOMINATED).minus(covered).max(Term.ZERO).times(hours);
    }

    private static Line line(Inputs inputs, RatePeriod rates, Step excess) {
        StorageTariff tariff = new StorageTariff(rates.tariff());
        StorageFeeComponent direction = inputs.get(DIRECTION);
        StorageGroup group = tariff.intradayGroup(inputs.get(FACILITY))
                .orElseThrow(() -> inputs.refusal(FACILITY, "6.4.1", "storage.intraday.noGroup", tariff.name()));

        Term fee = tariff.rate(group, direction)
                .times(excess)
                .times(tariff.coefficient(rates.days().from().getMonth(), direction))
                .times(tariff.intradayMultiplier());
        return new Line(
                Message.of("storage.line.intraday"),
                rates.days(),
                "6.4.1",
                fee.named("Om", Unit.PLN, "storage.symbol.fee"));
    }

    /** The rows of {@link #USES} in order of time. No hour may be given twice. */
    private static List<Use> uses(Inputs inputs) {
        Figure longest = new StorageTariff(inputs.tariff()).longestIntradayUse();
        List<Use> uses = new ArrayList<>();
        for (Inputs row : inputs.get(USES)) {
            if (row.get(HOURS).exceeds(longest)) {
                throw row.refusal(HOURS, longest.clause(), "storage.intraday.tooLong", longest.count());
            }
            uses.add(new Use(HourRange.of(row.get(START), row.get(HOURS).intValue()), row));
        }

        uses.sort(Comparator.comparing(use -> use.time().start()));
        for (int i = 1; i < uses.size(); i++) {
            Use earlier = uses.get(i - 1);
            Use later = uses.get(i);
            if (later.time().overlaps(earlier.time())) {
                ZonedDateTime earlierStart = earlier.row().get(START);
                throw later.row().refusal(START, "6.4.2", "storage.intraday.overlap", earlierStart);
            }
        }
        return uses;
    }

    private static DayRange span(List<Use> uses, GasCalendar calendar) {
        return calendar.gasDaysOf(new HourRange(
                uses.get(0).time().start(), Lists.last(uses).time().end()));
    }
}

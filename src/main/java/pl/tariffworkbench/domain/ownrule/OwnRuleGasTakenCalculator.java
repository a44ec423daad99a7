package pl.tariffworkbench.domain.ownrule;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calculation.Step;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.common.ConversionFactorField;
import pl.tariffworkbench.domain.common.ReadingToReadingProration;
import pl.tariffworkbench.domain.common.ServicePeriodFields;
import pl.tariffworkbench.domain.formula.QuantityForFormulas;
import pl.tariffworkbench.domain.input.ChoiceFieldKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.input.MapFieldKind;
import pl.tariffworkbench.domain.input.NumberFieldKind;
import pl.tariffworkbench.domain.rule.MeterSeriesFieldMapping;
import pl.tariffworkbench.domain.rule.OutcomeBuilder;
import pl.tariffworkbench.domain.rule.RateChangeFields;
import pl.tariffworkbench.domain.rule.RatePeriod;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.domain.value.Value;

/** The gas of one item, by month or between two meter readings, as whole kWh (tariff regulation, § 31 and § 38). */
public final class OwnRuleGasTakenCalculator {

    public enum Billing implements CodedEnum {
        METER_READINGS,
        MONTHLY
    }

    static final QuantityForFormulas ENERGY = new QuantityForFormulas("Q", Unit.KWH, Message.of("formula.gas.energy"));

    public static final Field<Billing> BILLING = Field.withDefault(
            "formula.field.billing",
            ChoiceFieldKind.of(Billing.class, "formula.gas.billing."),
            Value.of(Billing.METER_READINGS.code()));

    public static final Field<Input> PREVIOUS = Field.required("formula.field.previousReading", reading("R0"))
            .ignoredUnless(OwnRuleGasTakenCalculator::isBetweenReadings);

    public static final Field<Input> CURRENT = Field.required("formula.field.currentReading", reading("R1"))
            .ignoredUnless(OwnRuleGasTakenCalculator::isBetweenReadings);

    /**
     * The conversion factor, which billing between readings requires. Monthly quantities are in m³ with it, and in kWh
     * without.
     */
    public static final Field<Input> CONVERSION =
            Field.optional("formula.field.conversionFactor", ConversionFactorField.KIND);

    static final Field<Input> TAKEN = Field.required(
            "formula.field.taken",
            NumberFieldKind.nonNegative("Q", Unit.NONE)
                    .unitFrom(inputs -> inputs.item().find(CONVERSION).isPresent() ? Unit.M3 : Unit.KWH));

    static final Field<Map<YearMonth, Input>> QUANTITIES = Field.required(
                    "formula.field.quantities", new MapFieldKind<>(OwnRuleFields.MONTH, TAKEN))
            .ignoredUnless(inputs -> !isBetweenReadings(inputs));

    static final Field<Input> READING_AT_CHANGE =
            Field.optional("formula.field.reading", reading("R")).refusedUnless(row -> isBetweenReadings(row.item()));

    static final Field<List<Inputs>> CHANGES = RateChangeFields.field(READING_AT_CHANGE);

    static final List<Field<?>> FIELDS = List.of(BILLING, PREVIOUS, CURRENT, CONVERSION, QUANTITIES);

    /** § 38 gives the conversion factor to three decimals. */
    private static final int FACTOR_PLACES = 3;

    private final Inputs inputs;
    private final DayRange period;

    /** The meter at the start of a day: the first, each day of a change that has a reading, and the day after the last. */
    private final NavigableMap<LocalDate, Input> readings = new TreeMap<>();

    private final Map<Input, Step> volumes = new HashMap<>();

    OwnRuleGasTakenCalculator(Inputs inputs, DayRange period) {
        this.inputs = inputs;
        this.period = period;
        if (isBetweenReadings(inputs)) {
            readMeter();
        }
    }

    /** A bill between readings takes a series' total as its current reading, counted from zero. */
    static MeterSeriesFieldMapping seriesInput() {
        return new MeterSeriesFieldMapping.MonthlyQuantities(
                QUANTITIES,
                TAKEN,
                ServicePeriodFields.FROM,
                ServicePeriodFields.TO,
                CURRENT,
                OwnRuleGasTakenCalculator::takesReadings,
                values -> takesReadings(values)
                        ? Value.Entries.EMPTY.with(PREVIOUS.name(), Value.of(0))
                        : Value.Entries.EMPTY.with(BILLING.name(), Value.of(Billing.MONTHLY.code())));
    }

    /** Without a conversion factor a series is given in kWh, which only monthly billing takes. */
    private static boolean takesReadings(Value.Entries values) {
        return values.find(CONVERSION.name()).isPresent()
                && !values.find(BILLING.name()).equals(Optional.of(Value.of(Billing.MONTHLY.code())));
    }

    static boolean isBetweenReadings(Inputs inputs) {
        return inputs.get(BILLING) == Billing.METER_READINGS;
    }

    void expose(OutcomeBuilder outcome) {
        if (!isBetweenReadings(inputs)) {
            OwnRuleFields.byMonth(inputs, QUANTITIES)
                    .forEach((days, taken) -> outcome.exposed().taken(ENERGY.symbol(), days, monthlyEnergy(taken)));
            return;
        }
        outcome.exposed().billBetweenReadings();
        outcome.add(ReadingToReadingProration.reading());
        for (Map.Entry<LocalDate, Input> start :
                readings.headMap(period.to(), true).entrySet()) {
            Map.Entry<LocalDate, Input> end = requireNonNull(readings.higherEntry(start.getKey()));
            DayRange between = new DayRange(start.getKey(), end.getKey().minusDays(1));
            List<DayRange> parts =
                    outcome.ratesIn(between).stream().map(RatePeriod::days).toList();
            Step volume = between.from().equals(period.from())
                    ? volumeUpTo(end.getValue())
                    : volume(start.getValue(), end.getValue());
            List<Term.Symbolic> shares = ReadingToReadingProration.shareByDays(volume, parts);
            for (int i = 0; i < parts.size(); i++) {
                outcome.exposed().taken(ENERGY.symbol(), parts.get(i), inEnergy(shares.get(i)));
            }
        }
    }

    /** The readings taken on days of changes, in the order of time. */
    Map<LocalDate, Input> readingsAtChanges() {
        return readings.subMap(period.from(), false, period.to(), true);
    }

    /** The gas taken from the previous reading to a later one. */
    Step volumeUpTo(Input reading) {
        return volumes.computeIfAbsent(reading, later -> volume(inputs.get(PREVIOUS), later));
    }

    private void readMeter() {
        Input previous = inputs.get(PREVIOUS);
        Input current = inputs.get(CURRENT);
        if (previous.exceeds(current)) {
            throw inputs.refusal(
                    CURRENT, "", Message.of("formula.refusal.meterBackwards", current.quantity(), previous.quantity()));
        }
        if (inputs.find(CONVERSION).isEmpty()) {
            throw inputs.refusal(CONVERSION, "", Message.of("formula.refusal.factorNeeded"));
        }
        readings.put(period.from(), previous);
        readings.put(period.to().plusDays(1), current);
        for (Inputs change : inputs.all(CHANGES)) {
            change.find(READING_AT_CHANGE).ifPresent(reading -> addReading(change, reading));
        }
    }

    private void addReading(Inputs change, Input reading) {
        LocalDate day = change.get(RateChangeFields.FROM);
        if (!day.isAfter(period.from()) || day.isAfter(period.to())) {
            throw change.refusal(READING_AT_CHANGE, "", Message.of("formula.refusal.readingOutside", day, period));
        }
        Input earlier = requireNonNull(readings.lowerEntry(day)).getValue();
        Input later = requireNonNull(readings.higherEntry(day)).getValue();
        if (earlier.exceeds(reading) || reading.exceeds(later)) {
            throw change.refusal(
                    READING_AT_CHANGE,
                    "",
                    Message.of("formula.refusal.readingBetween", earlier.quantity(), later.quantity()));
        }
        readings.put(day, reading);
    }

    private Term monthlyEnergy(Input taken) {
        if (inputs.find(CONVERSION).isPresent()) {
            return inEnergy(
                    taken.value().fitsIn(0) ? taken.as("V") : taken.as("V").rounded(0));
        }
        return taken.value().fitsIn(0) ? taken : taken.as("Q′").rounded(0);
    }

    private Step inEnergy(Term volume) {
        Input given = inputs.get(CONVERSION);
        Term factor = given.value().fitsIn(FACTOR_PLACES) ? given : given.rounded(FACTOR_PLACES);
        return volume.times(factor).rounded(0).named(ENERGY.symbol(), ENERGY.unit(), ENERGY.meaning());
    }

    private static Step volume(Input earlier, Input later) {
        return later.minus(earlier).named("V", Unit.M3, Message.of("formula.gas.volume"));
    }

    private static NumberFieldKind reading(String symbol) {
        return NumberFieldKind.nonNegative(symbol, Unit.M3).whole();
    }
}

package pl.tariffworkbench.io.series.item;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.Function;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.calendar.GasCalendar;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.rule.MeterSeriesFieldMapping;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.cells.UnreadableCellException;
import pl.tariffworkbench.io.json.JsonBuilder;
import pl.tariffworkbench.io.series.MeterColumnReadings;
import pl.tariffworkbench.text.parse.TimeParser;

/**
 * Lays the readings of a period into an item's inputs.
 *
 * @param numbers by the name of the number that they give
 * @param warnings is added to
 */
record ItemInputsWriter(
        SeriesTarget target,
        Value.Entries inputs,
        Map<String, ReadingsInFieldUnit> numbers,
        DayRange period,
        List<Message> warnings)
        implements MeterSeriesFieldMapping.Visitor<Value.Entries, UnreadableCellException> {

    private static final int LONGEST_USE = 24;

    /** An item that is billed once for its whole period has one quantity instead. */
    @Override
    public Value.Entries visit(MeterSeriesFieldMapping.MonthlyQuantities input) throws UnreadableCellException {
        Value.Entries dated = inputs.with(input.from().name(), Value.of(period.from()))
                .with(input.to().name(), Value.of(period.to()));
        for (Map.Entry<String, Value> implied :
                input.implied().apply(inputs).byName().entrySet()) {
            dated = dated.with(implied.getKey(), implied.getValue());
        }
        return input.takesTotal().test(inputs)
                ? dated.with(input.total().name(), main().over(period).orElseThrow(ItemInputsWriter::nothing))
                : dated.with(input.field().name(), byMonth(main()::over));
    }

    @Override
    public Value.Entries visit(MeterSeriesFieldMapping.Peak input) throws UnreadableCellException {
        return inputs.with(input.month().name(), monthOf(period))
                .with(input.field().name(), main().peakIn(period).orElseThrow(ItemInputsWriter::nothing));
    }

    @Override
    public Value.Entries visit(MeterSeriesFieldMapping.MonthlyPeaks input) {
        return inputs.with(input.field().name(), byMonth(main()::peakIn));
    }

    @Override
    public Value.Entries visit(MeterSeriesFieldMapping.MonthRows input) {
        Map<Value, Value.Entries> before = rowsBy(input.month().name());
        List<Value> rows = new ArrayList<>();
        for (DayRange days : period.byMonth()) {
            row(input.month().name(), monthOf(days), days, before)
                    .flatMap(row -> main().peakIn(days)
                            .map(peak -> row.with(input.peak().name(), peak)))
                    .ifPresent(rows::add);
        }
        return inputs.with(input.field().name(), Value.of(rows));
    }

    @Override
    public Value.Entries visit(MeterSeriesFieldMapping.DayRows input) {
        Map<Value, Value.Entries> before = rowsBy(input.date().name());
        List<Value.Entries> rows = period.inBlocksOf(1).stream()
                .flatMap(day -> row(input.date().name(), Value.of(day.from()), day, before).stream())
                .toList();
        List<Value.Entries> priced = input.price()
                .map(Field::name)
                .filter(price -> !numbers.containsKey(price))
                .map(price -> withCommonPrice(rows, price, before.values()))
                .orElse(rows);
        return inputs.with(input.field().name(), Value.of(priced));
    }

    /** Equal hours that follow each other within a gas day make one use. Hours with nothing nominated make none. */
    @Override
    public Value.Entries visit(MeterSeriesFieldMapping.Uses input) throws UnreadableCellException {
        NavigableMap<Instant, BigDecimal> hours = main().readings().during(period);
        List<Value> uses = new ArrayList<>();
        Map.Entry<Instant, BigDecimal> first = hours.firstEntry();
        while (first != null) {
            int length = equalHoursFrom(first, hours);
            if (first.getValue().signum() != 0) {
                uses.add(new JsonBuilder()
                        .put(input.start().name(), iso(first.getKey()))
                        .put(input.hours().name(), Value.of(length))
                        .put(input.main().name(), main().valueOf(first.getValue()))
                        .build());
            }
            first = hours.ceilingEntry(first.getKey().plus(Duration.ofHours(length)));
        }
        if (uses.isEmpty()) {
            throw nothing();
        }
        return inputs.with(input.field().name(), Value.of(uses));
    }

    /** The profile goes into the day's last submission. For another day, it is the only one. */
    @Override
    public Value.Entries visit(MeterSeriesFieldMapping.Nomination input) throws UnreadableCellException {
        MeterColumnReadings readings = main().readings();
        Collection<BigDecimal> hours = readings.during(period).values();
        if (hours.size() != readings.stepsIn(period)) {
            throw new UnreadableCellException("series.fill.wholeDay", period, hours.size(), readings.stepsIn(period));
        }

        Value day = Value.of(period.from());
        List<Value.Entries> submissions =
                new ArrayList<>(inputs.find(input.day().name()).equals(Optional.of(day)) ? rows() : List.of());
        if (submissions.isEmpty()) {
            ZonedDateTime sent = readings.calendar().startOf(period.from().minusDays(1));
            submissions.add(Value.Entries.EMPTY.with(input.sentAt().name(), Value.of(iso(sent.toInstant()))));
            warnings.add(Message.of("series.fill.sentAt", sent));
        }
        int last = submissions.size() - 1;
        Value profile = Value.of(hours.stream().map(main()::valueOf).toList());
        submissions.set(last, submissions.get(last).with(input.main().name(), profile));
        return inputs.with(input.day().name(), day).with(input.field().name(), Value.of(submissions));
    }

    private ReadingsInFieldUnit main() {
        return requireNonNull(numbers.get(target.main().name()));
    }

    private Value byMonth(Function<DayRange, Optional<Value>> figure) {
        JsonBuilder months = new JsonBuilder();
        period.byMonth()
                .forEach(days -> months.put(
                        days.firstMonth().toString(), figure.apply(days).orElse(null)));
        return months.build();
    }

    /** A price that was the same on every day before is taken for the new days too. */
    private List<Value.Entries> withCommonPrice(
            List<Value.Entries> rows, String name, Collection<Value.Entries> before) {
        List<Optional<Value>> prices =
                before.stream().map(row -> row.find(name)).distinct().toList();
        if (prices.size() != 1 || prices.get(0).isEmpty()) {
            return rows;
        }
        Value price = prices.get(0).get();
        warnings.add(Message.of("series.fill.priceKept", price));
        return rows.stream().map(row -> row.with(name, price)).toList();
    }

    /** What the file has no column for stays as it was on the same day or month. */
    private Optional<Value.Entries> row(String keyName, Value key, DayRange days, Map<Value, Value.Entries> before) {
        JsonBuilder read = new JsonBuilder();
        numbers.forEach((name, readings) -> read.put(name, readings.over(days).orElse(null)));
        if (read.build().byName().isEmpty()) {
            return Optional.empty();
        }
        Value.Entries kept = before.getOrDefault(key, Value.Entries.EMPTY)
                .without(numbers.keySet().toArray(String[]::new));
        return Optional.of(new JsonBuilder()
                .put(keyName, key)
                .putAll(kept)
                .putAll(read.build())
                .build());
    }

    private int equalHoursFrom(Map.Entry<Instant, BigDecimal> first, Map<Instant, BigDecimal> hours) {
        GasCalendar calendar = main().readings().calendar();
        for (int length = 1; length < LONGEST_USE; length++) {
            Instant next = first.getKey().plus(Duration.ofHours(length));
            BigDecimal value = hours.get(next);
            boolean sameDay = calendar.gasDayOf(next).equals(calendar.gasDayOf(first.getKey()));
            if (value == null || value.compareTo(first.getValue()) != 0 || !sameDay) {
                return length;
            }
        }
        return LONGEST_USE;
    }

    private Map<Value, Value.Entries> rowsBy(String keyName) {
        Map<Value, Value.Entries> rows = new HashMap<>();
        rows().forEach(row -> row.find(keyName).ifPresent(key -> rows.put(key, row)));
        return rows;
    }

    private List<Value.Entries> rows() {
        return inputs.rows(target.input().field().name());
    }

    /** The offset is written only in the hour that the clock repeats. */
    private static String iso(Instant moment) {
        ZonedDateTime time = moment.atZone(GasCalendar.POLAND);
        boolean repeated = GasCalendar.POLAND
                        .getRules()
                        .getValidOffsets(time.toLocalDateTime())
                        .size()
                > 1;
        return new TimeParser.Moment(
                        time.toLocalDateTime(), repeated ? Optional.of(time.getOffset()) : Optional.empty())
                .iso();
    }

    private static Value monthOf(DayRange days) {
        return Value.of(days.firstMonth().toString());
    }

    private static UnreadableCellException nothing() {
        return new UnreadableCellException("series.fill.nothing");
    }
}

package pl.tariffworkbench.io.series.item;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.calendar.GasCalendar;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.rule.MeterSeriesFieldMapping;
import pl.tariffworkbench.domain.rule.MeterSeriesFieldMapping.DayRows;
import pl.tariffworkbench.domain.rule.MeterSeriesFieldMapping.MonthRows;
import pl.tariffworkbench.domain.rule.MeterSeriesFieldMapping.MonthlyQuantities;
import pl.tariffworkbench.domain.rule.MeterSeriesFieldMapping.Nomination;
import pl.tariffworkbench.domain.rule.MeterSeriesFieldMapping.Peak;
import pl.tariffworkbench.domain.rule.MeterSeriesFieldMapping.Uses;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.cells.UnreadableCellException;
import pl.tariffworkbench.io.json.JsonBuilder;
import pl.tariffworkbench.io.series.MeterColumnReadings;
import pl.tariffworkbench.text.parse.MonthAndDateTimeParser;

/**
 * Writes the readings of a period into an item's inputs.
 *
 * @param numbers the readings for each numeric field, by the field's name
 * @param warnings receives the warnings that arise
 */
record SeriesToInputsWriter(
        MeterSeriesFieldMapping mapping,
        Value.Entries inputs,
        Map<String, ReadingsInFieldUnit> numbers,
        DayRange period,
        List<Message> warnings) {

    private static final int LONGEST_USE = 24;

    Value.Entries write() throws UnreadableCellException {
        return switch (mapping.shape()) {
            case MONTHLY_QUANTITIES -> write((MonthlyQuantities) mapping);
            case PEAK -> write((Peak) mapping);
            case MONTHLY_PEAKS -> inputs.with(mapping.field().name(), byMonth(main()::peakIn));
            case MONTHS -> write((MonthRows) mapping);
            case DAYS -> write((DayRows) mapping);
            case USES -> write((Uses) mapping);
            case NOMINATION -> write((Nomination) mapping);
        };
    }

    /** An item that is billed once for its whole period has one quantity instead. */
    private Value.Entries write(MonthlyQuantities input) throws UnreadableCellException {
        Value.Entries dated = inputs.with(input.from().name(), Value.of(period.from()))
                .with(input.to().name(), Value.of(period.to()));
        for (Map.Entry<String, Value> implied :
                input.implied().apply(inputs).byName().entrySet()) {
            dated = dated.with(implied.getKey(), implied.getValue());
        }
        return input.takesTotal().test(inputs)
                ? dated.with(input.total().name(), main().over(period).orElseThrow(SeriesToInputsWriter::noReadings))
                : dated.with(input.field().name(), byMonth(main()::over));
    }

    private Value.Entries write(Peak input) throws UnreadableCellException {
        return inputs.with(input.month().name(), monthOf(period))
                .with(input.field().name(), main().peakIn(period).orElseThrow(SeriesToInputsWriter::noReadings));
    }

    private Value.Entries write(MonthRows input) {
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

    private Value.Entries write(DayRows input) {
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
    private Value.Entries write(Uses input) throws UnreadableCellException {
        List<Map.Entry<Instant, BigDecimal>> hours =
                List.copyOf(main().readings().during(period).entrySet());
        List<Value.Entries> uses = Lists.runs(hours, this::continuesUse).stream()
                .filter(run -> run.get(0).getValue().signum() != 0)
                .map(run -> Value.Entries.EMPTY
                        .with(input.start().name(), Value.of(iso(run.get(0).getKey())))
                        .with(input.hours().name(), Value.of(run.size()))
                        .with(input.main().name(), main().valueOf(run.get(0).getValue())))
                .toList();
        if (uses.isEmpty()) {
            throw noReadings();
        }
        return inputs.with(input.field().name(), Value.of(uses));
    }

    /**
     * Writes the hourly profile into the item's last submission. If the item was for another day, its submissions are
     * replaced.
     */
    private Value.Entries write(Nomination input) throws UnreadableCellException {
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
        return requireNonNull(numbers.get(mapping.main().name()));
    }

    private Value byMonth(Function<DayRange, Optional<Value>> valueFor) {
        JsonBuilder months = new JsonBuilder();
        for (DayRange days : period.byMonth()) {
            months.put(days.firstMonth().toString(), valueFor.apply(days).orElse(null));
        }
        return months.build();
    }

    /** If all the item's earlier rows had the same price, the new rows get it too. */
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

    /**
     * The row for a day or month. Fields that the file has no column for keep their values from the item's earlier row.
     */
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

    private boolean continuesUse(List<Map.Entry<Instant, BigDecimal>> use, Map.Entry<Instant, BigDecimal> hour) {
        GasCalendar calendar = main().readings().calendar();
        Instant start = use.get(0).getKey();
        return use.size() < LONGEST_USE
                && hour.getKey().equals(start.plus(Duration.ofHours(use.size())))
                && hour.getValue().compareTo(use.get(0).getValue()) == 0
                && calendar.gasDayOf(hour.getKey()).equals(calendar.gasDayOf(start));
    }

    private Map<Value, Value.Entries> rowsBy(String keyName) {
        Map<Value, Value.Entries> rows = new HashMap<>();
        rows().forEach(row -> row.find(keyName).ifPresent(key -> rows.put(key, row)));
        return rows;
    }

    private List<Value.Entries> rows() {
        return inputs.rows(mapping.field().name());
    }

    /** The offset is written only in the hour that the clock repeats. */
    private static String iso(Instant moment) {
        ZonedDateTime time = moment.atZone(GasCalendar.POLAND);
        boolean repeated = !time.withEarlierOffsetAtOverlap().equals(time.withLaterOffsetAtOverlap());
        Optional<ZoneOffset> offset = repeated ? Optional.of(time.getOffset()) : Optional.empty();
        return new MonthAndDateTimeParser.Moment(time.toLocalDateTime(), offset).iso();
    }

    private static Value monthOf(DayRange days) {
        return Value.of(days.firstMonth().toString());
    }

    private static UnreadableCellException noReadings() {
        return new UnreadableCellException("series.fill.nothing");
    }
}

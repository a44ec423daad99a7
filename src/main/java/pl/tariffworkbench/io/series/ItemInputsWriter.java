package pl.tariffworkbench.io.series;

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
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.cells.CellProblem;
import pl.tariffworkbench.io.json.JsonBuilder;
import pl.tariffworkbench.text.parse.TimeParser;

/**
 * Lays the readings of a period into an item's inputs.
 *
 * @param numbers by the name of the number that they give
 * @param warnings is added to
 */
record ItemInputsWriter(
        SeriesTarget target, Map<String, FieldReadings> numbers, DayRange period, List<Message> warnings) {

    private static final String MONTH = "month";
    private static final String DATE = "date";
    private static final String PRICE = "price";
    private static final String HOURS = "hours";
    private static final int LONGEST_USE = 24;

    Value.Entries into(Value.Entries inputs) throws CellProblem {
        String field = target.field();
        return switch (target.shape()) {
            case MONTHLY_QUANTITIES ->
                quantities(inputs.with("from", Value.of(period.from())).with("to", Value.of(period.to())));
            case PEAK ->
                inputs.with(MONTH, monthOf(period))
                        .with(field, main().peakIn(period).orElseThrow(ItemInputsWriter::nothing));
            case MONTHLY_PEAKS -> inputs.with(field, byMonth(main()::peakIn));
            case MONTHS -> inputs.with(field, months(rowsBy(MONTH, inputs)));
            case DAYS -> inputs.with(field, days(rowsBy(DATE, inputs)));
            case USES -> inputs.with(field, uses());
            case NOMINATION -> nomination(inputs);
        };
    }

    private FieldReadings main() {
        return requireNonNull(numbers.get(target.main()));
    }

    /** An item that is billed once for its whole period has one quantity instead. */
    private Value.Entries quantities(Value.Entries inputs) throws CellProblem {
        return inputs.find("quantity").isPresent()
                        || inputs.find("billing").equals(Optional.of(Value.of("whole-period")))
                ? inputs.with("quantity", main().over(period).orElseThrow(ItemInputsWriter::nothing))
                : inputs.with(target.field(), byMonth(main()::over));
    }

    private Value byMonth(Function<DayRange, Optional<Value>> figure) {
        JsonBuilder months = new JsonBuilder();
        period.byMonth()
                .forEach(days -> months.put(
                        days.firstMonth().toString(), figure.apply(days).orElse(null)));
        return months.build();
    }

    private Value months(Map<Value, Value.Entries> before) {
        List<Value> rows = new ArrayList<>();
        for (DayRange days : period.byMonth()) {
            row(MONTH, monthOf(days), days, before)
                    .flatMap(row -> main().peakIn(days).map(peak -> row.with("peak", peak)))
                    .ifPresent(rows::add);
        }
        return Value.of(rows);
    }

    /** A price that was the same on every day before is taken for the new days too. */
    private Value days(Map<Value, Value.Entries> before) {
        List<Optional<Value>> prices =
                before.values().stream().map(row -> row.find(PRICE)).distinct().toList();
        Optional<Value> price = prices.size() == 1 && !numbers.containsKey(PRICE) ? prices.get(0) : Optional.empty();
        price.ifPresent(kept -> warnings.add(Message.of("series.fill.priceKept", kept)));
        return Value.of(period.inBlocksOf(1).stream()
                .flatMap(day -> row(DATE, Value.of(day.from()), day, before).stream())
                .map(row -> price.map(kept -> row.with(PRICE, kept)).orElse(row))
                .toList());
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

    /** Equal hours that follow each other within a gas day make one use. Hours with nothing nominated make none. */
    private Value uses() throws CellProblem {
        NavigableMap<Instant, BigDecimal> hours = main().readings().during(period);
        List<Value> uses = new ArrayList<>();
        Map.Entry<Instant, BigDecimal> first = hours.firstEntry();
        while (first != null) {
            int length = equalHoursFrom(first, hours);
            if (first.getValue().signum() != 0) {
                uses.add(new JsonBuilder()
                        .put("start", iso(first.getKey()))
                        .put(HOURS, Value.of(length))
                        .put(target.main(), main().valueOf(first.getValue()))
                        .build());
            }
            first = hours.ceilingEntry(first.getKey().plus(Duration.ofHours(length)));
        }
        if (uses.isEmpty()) {
            throw nothing();
        }
        return Value.of(uses);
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

    /** The profile goes into the day's last submission. For another day, it is the only one. */
    private Value.Entries nomination(Value.Entries inputs) throws CellProblem {
        Readings readings = main().readings();
        Collection<BigDecimal> hours = readings.during(period).values();
        if (hours.size() != readings.stepsIn(period)) {
            throw new CellProblem("series.fill.wholeDay", period, hours.size(), readings.stepsIn(period));
        }
        Value day = Value.of(period.from());
        List<Value.Entries> submissions =
                new ArrayList<>(inputs.find("day").equals(Optional.of(day)) ? rowsOf(inputs) : List.of());
        if (submissions.isEmpty()) {
            ZonedDateTime sent = readings.calendar().startOf(period.from().minusDays(1));
            submissions.add(Value.Entries.EMPTY.with("at", Value.of(iso(sent.toInstant()))));
            warnings.add(Message.of("series.fill.sentAt", sent));
        }
        int last = submissions.size() - 1;
        submissions.set(
                last,
                submissions
                        .get(last)
                        .with(
                                HOURS,
                                Value.of(hours.stream().map(main()::valueOf).toList())));
        return inputs.with("day", day).with(target.field(), Value.of(submissions));
    }

    private Map<Value, Value.Entries> rowsBy(String keyName, Value.Entries inputs) {
        Map<Value, Value.Entries> rows = new HashMap<>();
        rowsOf(inputs).forEach(row -> row.find(keyName).ifPresent(key -> rows.put(key, row)));
        return rows;
    }

    private List<Value.Entries> rowsOf(Value.Entries inputs) {
        return inputs.find(target.field()).orElse(Value.Entries.EMPTY) instanceof Value.Sequence rows
                ? rows.values().stream()
                        .filter(Value.Entries.class::isInstance)
                        .map(Value.Entries.class::cast)
                        .toList()
                : List.of();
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

    private static CellProblem nothing() {
        return new CellProblem("series.fill.nothing");
    }
}

package pl.tariffworkbench.io.series;

import static pl.tariffworkbench.io.series.layout.MeterColumnKeyword.INDEX;
import static pl.tariffworkbench.io.series.layout.MeterColumnKeyword.METER;
import static pl.tariffworkbench.io.series.layout.MeterColumnKeyword.READING;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.calendar.GasCalendar;
import pl.tariffworkbench.domain.calendar.HourRange;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.io.cells.HeadingAndUnitNormalizer;
import pl.tariffworkbench.io.cells.NumberAndDateCellReader;
import pl.tariffworkbench.io.cells.UnreadableCellException;
import pl.tariffworkbench.io.series.layout.MeterFileColumnClues;
import pl.tariffworkbench.io.series.layout.MeterValueKind;
import pl.tariffworkbench.io.series.layout.SeriesColumns;
import pl.tariffworkbench.io.series.layout.SeriesUnit;
import pl.tariffworkbench.io.series.time.SeriesResolution;
import pl.tariffworkbench.io.series.time.SeriesTimeline;
import pl.tariffworkbench.io.table.RawCell;

/**
 * Reads a column's numbers, and aggregates them into the hours or gas days of the series.
 *
 * @param multiplier is applied only to the series' value columns
 */
record MeterColumnReader(
        SeriesReadRequest request,
        TimestampInterpreter times,
        SeriesResolution step,
        NumberAndDateCellReader cells,
        Optional<MeterMultiplier> multiplier) {

    /** A column's values, keyed by the start of their hour or gas day, and the problems found in them. */
    record Values(NavigableMap<Instant, BigDecimal> byStart, MeterColumnProblemCollector problems) {}

    /** Reads the series' value column, or the sum of several. Empty cells and suspect quantities are reported. */
    Values readMain(List<Integer> columns, int opening, MeterValueKind kind, SeriesUnit unit) {
        MeterColumnProblemCollector problems = new MeterColumnProblemCollector(request, columns.get(0));
        NavigableMap<Instant, BigDecimal> sums = new TreeMap<>();
        for (int column : columns) {
            Values one = readMain(column, opening, kind, unit);
            one.byStart().forEach((start, value) -> sums.merge(start, value, BigDecimal::add));
            problems.addAll(one.problems());
        }
        return new Values(sums, problems);
    }

    private Values readMain(int column, int opening, MeterValueKind kind, SeriesUnit unit) {
        MeterColumnProblemCollector problems = new MeterColumnProblemCollector(request, column);
        List<TimedMeterAmount> numbers = numbersIn(column, unit, problems, true);
        if (opening != SeriesColumns.NONE) {
            numbers = minusOpening(numbers, opening, problems);
        }
        return aggregate(numbers, unit, problems, series -> {
            List<TimedMeterAmount> amounts = switch (kind) {
                case AMOUNT -> withoutOverlaps(series, problems);
                case INDEX ->
                    new MeterIndexDifferences(atMoments(series), serialNumberColumn(column), problems).amounts();
                case RUNNING_TOTAL -> increments(withoutOverlaps(series, problems));
            };
            List<TimedMeterAmount> taken = multiplier
                    .map(factor -> factor.applyTo(amounts, cells, problems))
                    .orElse(amounts);
            return unit == SeriesUnit.OTHER ? taken : SuspectReadingFinder.withoutSuspects(taken, problems);
        });
    }

    /** Reads any other column, in which an empty cell only leaves a gap. */
    Values readOther(int column, SeriesUnit unit) {
        MeterColumnProblemCollector problems = new MeterColumnProblemCollector(request, column);
        List<TimedMeterAmount> numbers = numbersIn(column, unit, problems, false);
        return aggregate(numbers, unit, problems, series -> withoutOverlaps(series, problems));
    }

    /** Where the filters add up several series, each is converted and aggregated separately, and then summed. */
    private Values aggregate(
            List<TimedMeterAmount> numbers,
            SeriesUnit unit,
            MeterColumnProblemCollector problems,
            UnaryOperator<List<TimedMeterAmount>> toAmounts) {
        Map<String, List<TimedMeterAmount>> bySeries = numbers.stream()
                .sorted(Comparator.comparing(TimedMeterAmount::start).thenComparing(TimedMeterAmount::end))
                .collect(Collectors.groupingBy(number -> number.stamped().series(), TreeMap::new, Collectors.toList()));
        NavigableMap<Instant, BigDecimal> sums = new TreeMap<>();
        for (List<TimedMeterAmount> series : bySeries.values()) {
            HourOrGasDayAggregator totals = new HourOrGasDayAggregator(step, unit, request.calendar());
            List<TimedMeterAmount> shared = new ArrayList<>();
            for (TimedMeterAmount amount : toAmounts.apply(series)) {
                if (totals.add(amount)) {
                    shared.add(amount);
                }
            }
            noteSplitsAndPartialHours(shared, totals.partialHours(), problems);
            totals.values().forEach((start, value) -> sums.merge(start, value, BigDecimal::add));
        }
        return new Values(sums, problems);
    }

    private void noteSplitsAndPartialHours(
            List<TimedMeterAmount> shared, List<Instant> partialHours, MeterColumnProblemCollector problems) {
        // A series of periods only fills monthly fields, so a split within one month is no estimate.
        List<TimedMeterAmount> estimated = shared.stream()
                .filter(amount -> step != SeriesResolution.PERIOD || spansMonths(amount))
                .toList();
        if (!estimated.isEmpty()) {
            String firstRow = estimated.get(0).row().name();
            problems.noteEstimate(Message.of("series.note.shared", estimated.size(), firstRow));
        }
        if (!partialHours.isEmpty()) {
            ZonedDateTime first = partialHours.get(0).atZone(GasCalendar.POLAND);
            problems.note(Message.of("series.note.partialHours", partialHours.size(), first));
        }
    }

    private boolean spansMonths(TimedMeterAmount amount) {
        DayRange days = request.calendar().gasDaysOf(new HourRange(amount.start(), amount.end()));
        return days.byMonth().size() > 1;
    }

    /** A unit written in a cell must be the column's or, if it has none, the first one met. */
    private List<TimedMeterAmount> numbersIn(
            int column, SeriesUnit unit, MeterColumnProblemCollector problems, boolean required) {
        MeterFileColumnClues source = request.table().column(column);
        String expected = Stream.concat(
                        Stream.of(source.writtenUnit(), required ? unit.symbol() : ""),
                        source.filledCells().map(NumberAndDateCellReader::unitIn))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
        List<TimedMeterAmount> numbers = new ArrayList<>();
        for (SeriesTimeline.Placed placed : times.timeline().rows()) {
            RawCell cell = placed.row().cell(column);
            try {
                if (!cells.isBlank(cell, column)) {
                    numbers.add(new TimedMeterAmount(
                            placed.stamped(), placed.start(), placed.end(), numberIn(cell, column, expected)));
                } else if (required) {
                    problems.reject(placed.row(), Message.of("series.value.empty"));
                }
            } catch (UnreadableCellException unreadable) {
                problems.reject(placed.row(), unreadable.reason());
            }
        }
        return numbers;
    }

    private BigDecimal numberIn(RawCell cell, int column, String unit) throws UnreadableCellException {
        String written = NumberAndDateCellReader.unitIn(cell);
        if (!written.isEmpty()
                && !HeadingAndUnitNormalizer.foldUnit(written).equals(HeadingAndUnitNormalizer.foldUnit(unit))) {
            throw new UnreadableCellException("table.cell.otherUnit", written, unit);
        }
        BigDecimal number = cells.number(cell, column);
        if (SuspectReadingFinder.isNegativePlaceholder(number)) {
            throw new UnreadableCellException("series.value.noReading", number);
        }
        return number;
    }

    private List<TimedMeterAmount> minusOpening(
            List<TimedMeterAmount> closing, int opening, MeterColumnProblemCollector problems) {
        String unit = request.table().column(opening).writtenUnit();
        List<TimedMeterAmount> amounts = new ArrayList<>();
        for (TimedMeterAmount number : closing) {
            try {
                BigDecimal before = numberIn(number.row().cell(opening), opening, unit);
                BigDecimal rise = number.value().subtract(before);
                Optional<BigDecimal> rolled = rise.signum() < 0
                        ? MeterIndexDifferences.acrossRollover(before, number.value())
                        : Optional.empty();
                amounts.add(number.withValue(rolled.orElse(rise)));
            } catch (UnreadableCellException unreadable) {
                Phrase label = request.table().label(opening);
                problems.reject(number.row(), Message.of("core.place.problem", label, unreadable.reason()));
            }
        }
        return amounts;
    }

    /** Merges rows for exactly the same time as duplicates, and rejects a row that only overlaps another. */
    private static List<TimedMeterAmount> withoutOverlaps(
            List<TimedMeterAmount> inOrder, MeterColumnProblemCollector problems) {
        List<TimedMeterAmount> kept = new ArrayList<>();
        for (TimedMeterAmount amount : inOrder) {
            TimedMeterAmount last = kept.isEmpty() ? null : Lists.last(kept);
            if (last == null || !amount.start().isBefore(last.end())) {
                kept.add(amount);
            } else if (amount.start().equals(last.start()) && amount.end().equals(last.end())) {
                kept.set(kept.size() - 1, problems.merge(last, amount));
            } else {
                problems.reject(
                        amount.row(),
                        Message.of("series.value.overlap", last.row().name()));
            }
        }
        return kept;
    }

    private List<TimedMeterAmount> atMoments(List<TimedMeterAmount> readings) {
        // Asked once, since the answer takes a pass over all the rows.
        boolean atEnd = times.indexIsAtEnd();
        return readings.stream()
                .map(reading -> reading.at(atEnd ? reading.end() : reading.start()))
                .toList();
    }

    /**
     * The differences of a running total. A fall means that it restarted from zero, as a daily or monthly total does.
     */
    private static List<TimedMeterAmount> increments(List<TimedMeterAmount> totals) {
        List<TimedMeterAmount> amounts = new ArrayList<>();
        BigDecimal before = BigDecimal.ZERO;
        for (TimedMeterAmount total : totals) {
            BigDecimal rise = total.value().subtract(before);
            amounts.add(rise.signum() < 0 ? total : total.withValue(rise));
            before = total.value();
        }
        return amounts;
    }

    /** The column of meters' serial numbers, if there is one. */
    private int serialNumberColumn(int values) {
        return request.table().columns().stream()
                .filter(column -> column.says(METER)
                        && !column.says(INDEX, READING)
                        && column.writtenUnit().isEmpty())
                .map(MeterFileColumnClues::index)
                .filter(column -> column != values && !request.columns().isTime(column))
                .findFirst()
                .orElse(SeriesColumns.NONE);
    }
}

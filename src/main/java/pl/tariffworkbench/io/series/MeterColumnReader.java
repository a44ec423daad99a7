package pl.tariffworkbench.io.series;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.calendar.GasCalendar;
import pl.tariffworkbench.domain.calendar.HourRange;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.io.cells.HeadingMatcher;
import pl.tariffworkbench.io.cells.NumberAndDateCellReader;
import pl.tariffworkbench.io.cells.UnreadableCellException;
import pl.tariffworkbench.io.series.layout.MeterColumnKeyword;
import pl.tariffworkbench.io.series.layout.MeterValueKind;
import pl.tariffworkbench.io.series.layout.SeriesColumns;
import pl.tariffworkbench.io.series.layout.SeriesTable;
import pl.tariffworkbench.io.series.layout.SeriesUnit;
import pl.tariffworkbench.io.series.time.SeriesResolution;
import pl.tariffworkbench.io.series.time.SeriesTimeline;
import pl.tariffworkbench.io.table.RawCell;

/** Reads columns of numbers along a series' timeline. */
final class MeterColumnReader {

    /** A column's values, by the moment at which their hour or gas day begins, and what was found in them. */
    record Values(NavigableMap<Instant, BigDecimal> byStart, MeterValueFindings findings) {}

    private final SeriesRequest request;
    private final SeriesTable table;
    private final TimestampInterpreter times;
    private final SeriesResolution step;
    private final NumberAndDateCellReader cells;

    /** Only for the series' own values. */
    private final Optional<MeterMultiplier> multiplier;

    MeterColumnReader(
            SeriesRequest request,
            TimestampInterpreter times,
            SeriesResolution step,
            NumberAndDateCellReader cells,
            Optional<MeterMultiplier> multiplier) {
        this.multiplier = multiplier;
        this.request = request;
        this.table = request.table();
        this.times = times;
        this.step = step;
        this.cells = cells;
    }

    /** The series' own values, from one column or several added up. Empty cells and suspect quantities are marked. */
    Values readMain(List<Integer> columns, int opening, MeterValueKind kind, SeriesUnit unit) {
        MeterValueFindings findings = new MeterValueFindings(table, columns.get(0), request.answers());
        NavigableMap<Instant, BigDecimal> sums = new TreeMap<>();
        for (int column : columns) {
            Values one = readMain(column, opening, kind, unit);
            one.byStart().forEach((start, value) -> sums.merge(start, value, BigDecimal::add));
            findings.addAll(one.findings());
        }
        return new Values(sums, findings);
    }

    private Values readMain(int column, int opening, MeterValueKind kind, SeriesUnit unit) {
        MeterValueFindings findings = new MeterValueFindings(table, column, request.answers());
        List<TimedMeterAmount> numbers = numbersIn(column, unit, findings, true);
        if (opening != SeriesColumns.NONE) {
            numbers = lessOpening(numbers, opening, findings);
        }
        return gather(numbers, unit, findings, series -> {
            List<TimedMeterAmount> amounts = switch (kind) {
                case AMOUNT -> withoutOverlaps(series, findings);
                case INDEX -> new IndexDifferences(atMoments(series), meterColumn(column), findings).amounts();
                case RUNNING_TOTAL -> increments(withoutOverlaps(series, findings));
            };
            List<TimedMeterAmount> taken = multiplier
                    .map(factor -> factor.applyTo(amounts, cells, findings))
                    .orElse(amounts);
            return unit == SeriesUnit.OTHER ? taken : SuspectReadingFinder.screen(taken, findings);
        });
    }

    /** A further column, in which an empty cell only leaves a gap. */
    Values readOther(int column, SeriesUnit unit) {
        MeterValueFindings findings = new MeterValueFindings(table, column, request.answers());
        return gather(
                numbersIn(column, unit, findings, false), unit, findings, series -> withoutOverlaps(series, findings));
    }

    /** Treats each of the series that the filters add up on its own. */
    private Values gather(
            List<TimedMeterAmount> numbers,
            SeriesUnit unit,
            MeterValueFindings findings,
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
            noteUneven(shared, totals.partialHours(), findings);
            totals.values().forEach((start, value) -> sums.merge(start, value, BigDecimal::add));
        }
        return new Values(sums, findings);
    }

    private void noteUneven(List<TimedMeterAmount> shared, List<Instant> partialHours, MeterValueFindings findings) {
        // Periods fill only months, so sharing within a month changes nothing.
        List<TimedMeterAmount> estimated = shared.stream()
                .filter(amount -> step != SeriesResolution.PERIOD || spansMonths(amount))
                .toList();
        if (!estimated.isEmpty()) {
            findings.noteEstimate(Message.of(
                    "series.note.shared",
                    estimated.size(),
                    String.valueOf(estimated.get(0).row().number())));
        }
        if (!partialHours.isEmpty()) {
            findings.note(Message.of(
                    "series.note.partialHours",
                    partialHours.size(),
                    partialHours.get(0).atZone(GasCalendar.POLAND)));
        }
    }

    private boolean spansMonths(TimedMeterAmount amount) {
        return request.calendar()
                        .gasDaysOf(new HourRange(amount.start(), amount.end()))
                        .byMonth()
                        .size()
                > 1;
    }

    /** A unit written in a cell must be the column's or, if it has none, the first one met. */
    private List<TimedMeterAmount> numbersIn(
            int column, SeriesUnit unit, MeterValueFindings findings, boolean required) {
        String expected = Stream.concat(
                        Stream.of(table.unitWrittenIn(column), required ? unit.symbol() : ""),
                        table.table().filledCells(column).map(NumberAndDateCellReader::unitIn))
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
                    findings.reject(placed.row(), Message.of("series.value.empty"));
                }
            } catch (UnreadableCellException problem) {
                findings.reject(placed.row(), problem.reason());
            }
        }
        return numbers;
    }

    private BigDecimal numberIn(RawCell cell, int column, String unit) throws UnreadableCellException {
        String written = NumberAndDateCellReader.unitIn(cell);
        if (!written.isEmpty() && !HeadingMatcher.foldUnit(written).equals(HeadingMatcher.foldUnit(unit))) {
            throw new UnreadableCellException("table.cell.otherUnit", written, unit);
        }
        BigDecimal number = cells.number(cell, column);
        if (SuspectReadingFinder.isNegativePlaceholder(number)) {
            throw new UnreadableCellException("series.value.noReading", number);
        }
        return number;
    }

    private List<TimedMeterAmount> lessOpening(
            List<TimedMeterAmount> closing, int opening, MeterValueFindings findings) {
        List<TimedMeterAmount> amounts = new ArrayList<>();
        for (TimedMeterAmount number : closing) {
            try {
                BigDecimal before = numberIn(number.row().cell(opening), opening, table.unitWrittenIn(opening));
                BigDecimal rise = number.value().subtract(before);
                amounts.add(number.withValue(
                        rise.signum() >= 0
                                ? rise
                                : IndexDifferences.acrossRollover(before, number.value())
                                        .orElse(rise)));
            } catch (UnreadableCellException problem) {
                findings.reject(number.row(), Message.of("core.place.problem", table.label(opening), problem.reason()));
            }
        }
        return amounts;
    }

    /** Rows for the very same time are duplicates. One that covers a part of another's time is bad. */
    private static List<TimedMeterAmount> withoutOverlaps(List<TimedMeterAmount> inOrder, MeterValueFindings findings) {
        List<TimedMeterAmount> kept = new ArrayList<>();
        for (TimedMeterAmount amount : inOrder) {
            TimedMeterAmount last = kept.isEmpty() ? null : kept.get(kept.size() - 1);
            if (last == null || !amount.start().isBefore(last.end())) {
                kept.add(amount);
            } else if (amount.start().equals(last.start()) && amount.end().equals(last.end())) {
                kept.set(kept.size() - 1, findings.merge(last, amount));
            } else {
                findings.reject(
                        amount.row(),
                        Message.of(
                                "series.value.overlap",
                                String.valueOf(last.row().number())));
            }
        }
        return kept;
    }

    private List<TimedMeterAmount> atMoments(List<TimedMeterAmount> readings) {
        return readings.stream()
                .map(reading -> {
                    Instant moment = times.indexIsAtEnd() ? reading.end() : reading.start();
                    return new TimedMeterAmount(reading.stamped(), moment, moment, reading.value());
                })
                .toList();
    }

    /** A running total that falls has begun again from zero, as a daily or monthly one does. */
    private static List<TimedMeterAmount> increments(List<TimedMeterAmount> totals) {
        List<TimedMeterAmount> amounts = new ArrayList<>();
        BigDecimal before = BigDecimal.ZERO;
        for (TimedMeterAmount total : totals) {
            amounts.add(
                    total.value().compareTo(before) < 0
                            ? total
                            : total.withValue(total.value().subtract(before)));
            before = total.value();
        }
        return amounts;
    }

    /** The column of meters' serial numbers, if there is one. */
    private int meterColumn(int values) {
        return IntStream.range(0, table.width())
                .filter(column -> column != values
                        && !request.columns().isTime(column)
                        && table.unitWrittenIn(column).isEmpty())
                .filter(column -> MeterColumnKeyword.METER.isIn(table.heading(column))
                        && !MeterColumnKeyword.INDEX.isIn(table.heading(column))
                        && !MeterColumnKeyword.READING.isIn(table.heading(column)))
                .findFirst()
                .orElse(SeriesColumns.NONE);
    }
}

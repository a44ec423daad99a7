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
import pl.tariffworkbench.io.cells.CellProblem;
import pl.tariffworkbench.io.cells.CellReader;
import pl.tariffworkbench.io.cells.Headings;
import pl.tariffworkbench.io.series.layout.HeadingWord;
import pl.tariffworkbench.io.series.layout.SeriesColumns;
import pl.tariffworkbench.io.series.layout.SeriesTable;
import pl.tariffworkbench.io.series.layout.SeriesUnit;
import pl.tariffworkbench.io.series.layout.ValueKind;
import pl.tariffworkbench.io.series.time.SeriesStep;
import pl.tariffworkbench.io.series.time.SeriesTimeline;
import pl.tariffworkbench.io.table.RawCell;

/** Reads columns of numbers along a series' timeline. */
final class ColumnReader {

    /** A column's values, by the moment at which their hour or gas day begins, and what was found in them. */
    record Values(NavigableMap<Instant, BigDecimal> byStart, ValueFindings findings) {}

    private final SeriesRequest request;
    private final SeriesTable table;
    private final TimestampInterpreter times;
    private final SeriesStep step;
    private final CellReader cells;

    /** Only for the series' own values. */
    private final Optional<MeterMultiplier> multiplier;

    ColumnReader(
            SeriesRequest request,
            TimestampInterpreter times,
            SeriesStep step,
            CellReader cells,
            Optional<MeterMultiplier> multiplier) {
        this.multiplier = multiplier;
        this.request = request;
        this.table = request.table();
        this.times = times;
        this.step = step;
        this.cells = cells;
    }

    /** The series' own values, from one column or several added up. Empty cells and suspect quantities are marked. */
    Values readMain(List<Integer> columns, int opening, ValueKind kind, SeriesUnit unit) {
        ValueFindings findings = new ValueFindings(table, columns.get(0), request.answers());
        NavigableMap<Instant, BigDecimal> sums = new TreeMap<>();
        for (int column : columns) {
            Values one = readMain(column, opening, kind, unit);
            one.byStart().forEach((start, value) -> sums.merge(start, value, BigDecimal::add));
            findings.addAll(one.findings());
        }
        return new Values(sums, findings);
    }

    private Values readMain(int column, int opening, ValueKind kind, SeriesUnit unit) {
        ValueFindings findings = new ValueFindings(table, column, request.answers());
        List<RowAmount> numbers = numbersIn(column, unit, findings, true);
        if (opening != SeriesColumns.NONE) {
            numbers = lessOpening(numbers, opening, findings);
        }
        return gather(numbers, unit, findings, series -> {
            List<RowAmount> amounts = switch (kind) {
                case AMOUNT -> withoutOverlaps(series, findings);
                case INDEX -> new IndexDifferences(atMoments(series), meterColumn(column), findings).amounts();
                case RUNNING_TOTAL -> increments(withoutOverlaps(series, findings));
            };
            List<RowAmount> taken = multiplier
                    .map(factor -> factor.applyTo(amounts, cells, findings))
                    .orElse(amounts);
            return unit == SeriesUnit.OTHER ? taken : SuspectValues.screen(taken, findings);
        });
    }

    /** A further column, in which an empty cell only leaves a gap. */
    Values readOther(int column, SeriesUnit unit) {
        ValueFindings findings = new ValueFindings(table, column, request.answers());
        return gather(
                numbersIn(column, unit, findings, false), unit, findings, series -> withoutOverlaps(series, findings));
    }

    /** Treats each of the series that the filters add up on its own. */
    private Values gather(
            List<RowAmount> numbers,
            SeriesUnit unit,
            ValueFindings findings,
            UnaryOperator<List<RowAmount>> toAmounts) {
        Map<String, List<RowAmount>> bySeries = numbers.stream()
                .sorted(Comparator.comparing(RowAmount::start).thenComparing(RowAmount::end))
                .collect(Collectors.groupingBy(number -> number.stamped().series(), TreeMap::new, Collectors.toList()));
        NavigableMap<Instant, BigDecimal> sums = new TreeMap<>();
        for (List<RowAmount> series : bySeries.values()) {
            StepTotals totals = new StepTotals(step, unit, request.calendar());
            List<RowAmount> shared = new ArrayList<>();
            for (RowAmount amount : toAmounts.apply(series)) {
                if (totals.add(amount)) {
                    shared.add(amount);
                }
            }
            noteUneven(shared, totals.partialHours(), findings);
            totals.values().forEach((start, value) -> sums.merge(start, value, BigDecimal::add));
        }
        return new Values(sums, findings);
    }

    private void noteUneven(List<RowAmount> shared, List<Instant> partialHours, ValueFindings findings) {
        // Periods fill only months, so sharing within a month changes nothing.
        List<RowAmount> estimated = shared.stream()
                .filter(amount -> step != SeriesStep.PERIOD || spansMonths(amount))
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

    private boolean spansMonths(RowAmount amount) {
        return request.calendar()
                        .gasDaysOf(new HourRange(amount.start(), amount.end()))
                        .byMonth()
                        .size()
                > 1;
    }

    /** A unit written in a cell must be the column's or, if it has none, the first one met. */
    private List<RowAmount> numbersIn(int column, SeriesUnit unit, ValueFindings findings, boolean required) {
        String expected = Stream.concat(
                        Stream.of(table.unitWrittenIn(column), required ? unit.symbol() : ""),
                        table.table().filledCells(column).map(CellReader::unitIn))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
        List<RowAmount> numbers = new ArrayList<>();
        for (SeriesTimeline.Placed placed : times.timeline().rows()) {
            RawCell cell = placed.row().cell(column);
            try {
                if (!cells.isBlank(cell, column)) {
                    numbers.add(new RowAmount(
                            placed.stamped(), placed.start(), placed.end(), numberIn(cell, column, expected)));
                } else if (required) {
                    findings.reject(placed.row(), Message.of("series.value.empty"));
                }
            } catch (CellProblem problem) {
                findings.reject(placed.row(), problem.reason());
            }
        }
        return numbers;
    }

    private BigDecimal numberIn(RawCell cell, int column, String unit) throws CellProblem {
        String written = CellReader.unitIn(cell);
        if (!written.isEmpty() && !Headings.foldUnit(written).equals(Headings.foldUnit(unit))) {
            throw new CellProblem("table.cell.otherUnit", written, unit);
        }
        BigDecimal number = cells.number(cell, column);
        if (SuspectValues.isNegativePlaceholder(number)) {
            throw new CellProblem("series.value.noReading", number);
        }
        return number;
    }

    private List<RowAmount> lessOpening(List<RowAmount> closing, int opening, ValueFindings findings) {
        List<RowAmount> amounts = new ArrayList<>();
        for (RowAmount number : closing) {
            try {
                BigDecimal before = numberIn(number.row().cell(opening), opening, table.unitWrittenIn(opening));
                BigDecimal rise = number.value().subtract(before);
                amounts.add(number.withValue(
                        rise.signum() >= 0
                                ? rise
                                : IndexDifferences.acrossRollover(before, number.value())
                                        .orElse(rise)));
            } catch (CellProblem problem) {
                findings.reject(number.row(), Message.of("core.place.problem", table.label(opening), problem.reason()));
            }
        }
        return amounts;
    }

    /** Rows for the very same time are duplicates. One that covers a part of another's time is bad. */
    private static List<RowAmount> withoutOverlaps(List<RowAmount> inOrder, ValueFindings findings) {
        List<RowAmount> kept = new ArrayList<>();
        for (RowAmount amount : inOrder) {
            RowAmount last = kept.isEmpty() ? null : kept.get(kept.size() - 1);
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

    private List<RowAmount> atMoments(List<RowAmount> readings) {
        return readings.stream()
                .map(reading -> {
                    Instant moment = times.indexIsAtEnd() ? reading.end() : reading.start();
                    return new RowAmount(reading.stamped(), moment, moment, reading.value());
                })
                .toList();
    }

    /** A running total that falls has begun again from zero, as a daily or monthly one does. */
    private static List<RowAmount> increments(List<RowAmount> totals) {
        List<RowAmount> amounts = new ArrayList<>();
        BigDecimal before = BigDecimal.ZERO;
        for (RowAmount total : totals) {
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
                .filter(column -> HeadingWord.METER.isIn(table.heading(column))
                        && !HeadingWord.INDEX.isIn(table.heading(column))
                        && !HeadingWord.READING.isIn(table.heading(column)))
                .findFirst()
                .orElse(SeriesColumns.NONE);
    }
}

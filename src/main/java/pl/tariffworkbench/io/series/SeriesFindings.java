package pl.tariffworkbench.io.series;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.calendar.GasCalendar;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.cells.ImportAnswers;
import pl.tariffworkbench.io.cells.ImportRowProblem;
import pl.tariffworkbench.io.cells.NumberAndDateCellReader;
import pl.tariffworkbench.io.series.SeriesQuestionWithAnswer.Source;
import pl.tariffworkbench.io.series.layout.MeterColumnKeyword;
import pl.tariffworkbench.io.series.layout.MeterFileColumnClues;
import pl.tariffworkbench.io.series.layout.MeterValueKind;
import pl.tariffworkbench.io.series.layout.SeriesTable;
import pl.tariffworkbench.io.series.layout.ValueColumnChoice;
import pl.tariffworkbench.io.series.time.SeriesResolution;
import pl.tariffworkbench.io.series.time.SeriesTimeline;
import pl.tariffworkbench.io.series.time.TimestampedRowsAndRejects;
import pl.tariffworkbench.io.table.RawRow;

/** What the user should know about a series: its bad rows, gaps and duplicates, and how it was read. */
public record SeriesFindings(
        SeriesImportState series,
        SeriesTable table,
        TimestampedRowsAndRejects times,
        SeriesTimeline timeline,
        MeterColumnProblemCollector values,
        List<Message> cellNotes) {

    /** The rows that could not be used, and are left out of the series. */
    public List<ImportRowProblem> badRows() {
        int timeColumn = series.columns().hourOrDate();
        int total = unlabelledTotal().map(RawRow::number).orElse(0);
        return Stream.of(
                        table.problems().stream(),
                        times.problems().stream().filter(problem -> problem.row() != total),
                        timeline.unplaced().stream().map(row -> table.problemAt(row.row(), timeColumn, row.cause())),
                        values.badRows().stream().filter(problem -> series.areCellsCertain()))
                .flatMap(problems -> problems)
                .distinct()
                .sorted(Comparator.comparingInt(ImportRowProblem::row))
                .toList();
    }

    public List<Message> gaps() {
        MeterColumnReadings readings = series.readings();
        return readings.gaps().stream()
                .map(gap -> series.step() == SeriesResolution.HOUR
                        ? Message.of(
                                "series.gap.hours", gap.hours(), gap.start().atZone(GasCalendar.POLAND))
                        : Message.of("series.gap.days", readings.calendar().gasDaysOf(gap)))
                .toList();
    }

    public List<Message> duplicates() {
        return values.duplicates().stream()
                .map(duplicate -> {
                    Object time = series.step() == SeriesResolution.HOUR
                            ? duplicate.start().atZone(GasCalendar.POLAND)
                            : series.readings().calendar().gasDayOf(duplicate.start());
                    Message cause = Message.of("series.duplicate", time, String.valueOf(duplicate.firstRow()));
                    return new ImportRowProblem(duplicate.row(), cause).message();
                })
                .toList();
    }

    /** How the file was read, beginning with what matters most. */
    public List<Message> notes() {
        List<Message> notes = new ArrayList<>(mainNotes());
        notes.addAll(table.notes());
        notes.addAll(table.table().notes());
        notes.addAll(cellNotes);
        notes.addAll(timeline.notes());
        notes.addAll(values.estimates());
        notes.addAll(values.notes());
        times.skipped().forEach(row -> notes.add(row.message()));
        unlabelledTotal()
                .map(row -> new ImportRowProblem(row.number(), Message.of("table.skipped.total")).message())
                .ifPresent(notes::add);
        return notes;
    }

    /** The notes about amounts that were split over several hours or days. */
    public List<Message> estimates() {
        return values.estimates();
    }

    /** Which column the values come from, how it is read, and which columns of numbers are left out. */
    public List<Message> mainNotes() {
        ValueColumnChoice column = series.valueColumn();
        List<Message> notes = new ArrayList<>();
        if (column.isOpen() || series.kind().isOpen()) {
            return notes;
        }
        if (column.hasOpening()) {
            notes.add(
                    Message.of("series.note.twoIndexes", table.label(column.column()), table.label(column.opening())));
        } else if (series.kind().value() == MeterValueKind.INDEX) {
            notes.add(Message.of("series.note.index", table.label(column.column())));
        }
        if (series.multiplier().source() == Source.USER && series.multiplier().value() == MeterMultiplierPolicy.APPLY) {
            notes.add(Message.of("series.note.multiplied"));
        }
        if (series.valueColumns().size() > 1) {
            notes.add(Message.of("series.note.added", table.labels(series.valueColumns())));
        }
        if (column.onlyRises()
                && series.kind().source() == Source.FILE
                && series.kind().value() == MeterValueKind.AMOUNT) {
            notes.add(Message.of("series.note.onlyRises"));
        }
        if (!series.addsUp()) {
            notes.add(Message.of("series.note.notAdded"));
        }
        if (series.marking().source() == Source.ASSUMED) {
            notes.add(Message.of(
                    switch (series.marking().value()) {
                        case BEGINNING -> "series.note.indexAtBeginning";
                        case ENDING -> "series.note.indexAtEnd";
                        case GAS_DAY_HOUR -> "series.note.gasDayRows";
                    }));
        }
        if (series.span().source() == Source.FILE) {
            notes.add(Message.of("series.note.months"));
        }
        if (!column.leftOut().isEmpty()) {
            notes.add(Message.of("series.note.leftOut", table.labels(column.leftOut())));
        }
        differingTotal().ifPresent(notes::add);
        table.columns().forEach(other -> voidStatusIn(other).ifPresent(notes::add));
        return notes;
    }

    /** Notes a status such as "missing". Statuses differ between systems, so the rows with one are still counted. */
    private Optional<Message> voidStatusIn(MeterFileColumnClues column) {
        if (series.valueColumns().contains(column.index())
                || NumberAndDateCellReader.looksLikeNumber(column.firstFilledCell())) {
            return Optional.empty();
        }
        return times.textsIn(column.index()).stream()
                .filter(MeterColumnKeyword.VOID::isIn)
                .findFirst()
                .map(status -> Message.of("series.note.status", table.label(column.index()), Value.of(status)));
    }

    /** A note if neither one of the file's total rows nor their sum equals the computed total. */
    private Optional<Message> differingTotal() {
        List<BigDecimal> stated =
                times.totals().stream().flatMap(row -> numberIn(row).stream()).toList();
        if (stated.isEmpty()
                || series.valueColumns().size() > 1
                || series.kind().value() != MeterValueKind.AMOUNT
                || series.valueColumn().hasOpening()) {
            return Optional.empty();
        }
        BigDecimal together = stated.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
        return series.total()
                .filter(total -> !agrees(together, total) && stated.stream().noneMatch(one -> agrees(one, total)))
                .map(total -> Message.of("series.note.otherTotal", Lists.last(stated), total));
    }

    /** A last row with no date whose number equals the computed total, as is common under index readings. */
    private Optional<RawRow> unlabelledTotal() {
        List<RawRow> rows = table.table().rows();
        return rows.stream()
                .skip(Math.max(0, rows.size() - 1))
                .filter(times.untimed()::contains)
                .filter(row -> row.cell(series.columns().date()).isEmpty()
                        && row.cell(series.columns().hour()).isEmpty())
                .filter(row -> numberIn(row)
                        .flatMap(stated -> series.total().filter(total -> agrees(stated, total)))
                        .isPresent())
                .findFirst();
    }

    /** Compares at the precision of the stated total, which may have been rounded. */
    private static boolean agrees(BigDecimal stated, BigDecimal total) {
        return total.setScale(stated.scale(), RoundingMode.HALF_UP).compareTo(stated) == 0;
    }

    private Optional<BigDecimal> numberIn(RawRow row) {
        int column = series.valueColumn().column();
        return new NumberAndDateCellReader(table.table(), ImportAnswers.NONE).findNumber(row.cell(column), column);
    }
}

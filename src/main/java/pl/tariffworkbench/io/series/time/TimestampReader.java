package pl.tariffworkbench.io.series.time;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.io.cells.CellDateTime;
import pl.tariffworkbench.io.cells.ClockTime;
import pl.tariffworkbench.io.cells.HeadedTable;
import pl.tariffworkbench.io.cells.HeadingAndUnitNormalizer;
import pl.tariffworkbench.io.cells.ImportRowProblem;
import pl.tariffworkbench.io.cells.NumberAndDateCellReader;
import pl.tariffworkbench.io.cells.UnreadableCellException;
import pl.tariffworkbench.io.series.layout.SeriesColumns;
import pl.tariffworkbench.io.series.layout.SeriesTable;
import pl.tariffworkbench.io.series.layout.SubHourNumberColumn;
import pl.tariffworkbench.io.series.layout.TimeCellPatterns;
import pl.tariffworkbench.io.table.CsvOrXlsxTable;
import pl.tariffworkbench.io.table.RawCell;
import pl.tariffworkbench.io.table.RawRow;

/** Reads the time of each row that the filters keep, in the file's order, and sets totals and remarks aside. */
public final class TimestampReader {

    private static final Pattern COMPACT_MONTH = Pattern.compile("(19|20)\\d{4}");

    private final SeriesTable source;
    private final HeadedTable table;
    private final SeriesColumns columns;
    private final NumberAndDateCellReader cells;
    private final Optional<SubHourNumberColumn> intervals;
    private final List<TimestampedRow> rows = new ArrayList<>();
    private final List<ImportRowProblem> problems = new ArrayList<>();
    private final List<RawRow> untimed = new ArrayList<>();
    private final List<ImportRowProblem> skipped = new ArrayList<>();
    private final List<RawRow> totals = new ArrayList<>();
    private final Set<String> summaryWords = HeadingAndUnitNormalizer.words("series.words.summary");
    private final Map<RawCell, Boolean> summaryLabels = new HashMap<>();
    private final List<Integer> labelColumns;

    public TimestampReader(
            SeriesTable source, SeriesColumns columns, NumberAndDateCellReader cells, Progress progress) {
        this.source = source;
        this.table = source.table();
        this.columns = columns;
        this.cells = cells;
        this.intervals = source.intervals(columns);
        this.labelColumns = Lists.indexes(table.width(), this::mayLabelSummaries);

        RawCell dateAbove = RawCell.EMPTY;
        for (int index = 0; index < table.rows().size(); index++) {
            RawRow row = table.rows().get(index);
            Optional<Message> reason = table.reasonToSkip(index).or(() -> summaryIn(row));
            RawCell date = row.cell(columns.date());
            if (reason.isEmpty() && !(columns.hasHour() && date.isEmpty())) {
                // Reports often give a date only beside its first hour.
                dateAbove = date;
            }
            if (columns.admits(row)) {
                if (reason.isPresent()) {
                    skip(row, reason.get());
                } else {
                    read(row, dateAbove);
                }
            }
            progress.reached(index, table.rows().size());
        }
    }

    public TimestampedRowsAndRejects result() {
        return new TimestampedRowsAndRejects(rows, problems, untimed, skipped, totals);
    }

    /** A column that says "Total" in every row names the series, so it marks no total rows. */
    private boolean mayLabelSummaries(int column) {
        if (!columns.filters().getOrDefault(column, SeriesColumns.ALL).equals(SeriesColumns.ALL)) {
            return false;
        }
        return columns.isTime(column)
                || table.rows().stream()
                        .limit(CsvOrXlsxTable.TOP_ROWS)
                        .anyMatch(row -> !isSummaryLabel(row.cell(column), true));
    }

    private Optional<Message> summaryIn(RawRow row) {
        boolean dated = !row.cell(columns.date()).isEmpty();
        boolean labelled = labelColumns.stream()
                .anyMatch(column -> isSummaryLabel(row.cell(column), dated && !columns.isTime(column)));
        return labelled ? Optional.of(Message.of("table.skipped.total")) : Optional.empty();
    }

    /** Whether a cell has a word such as "Total". In a dated row ({@code alone}), the word must be the whole cell. */
    private boolean isSummaryLabel(RawCell cell, boolean alone) {
        if (hasNoLetters(cell.text())) {
            return false;
        }
        if (cell.text().chars().noneMatch(Character::isLowerCase)
                && cell.text().chars().anyMatch(Character::isDigit)
                && !HeadedTable.labelsTotal(cell)) {
            return false;
        }
        if (alone) {
            return summaryLabels.computeIfAbsent(
                    cell,
                    label -> HeadedTable.labelsTotal(label)
                            && summaryWords.contains(HeadingAndUnitNormalizer.fold(label.text())));
        }
        return Stream.of(cell.text().split("[^\\p{L}]+"))
                .map(HeadingAndUnitNormalizer::fold)
                .anyMatch(summaryWords::contains);
    }

    /** A quick test that rules out most cells of a long file: digits and punctuation have lower codes than letters. */
    private static boolean hasNoLetters(String text) {
        for (int index = 0; index < text.length(); index++) {
            if (text.charAt(index) >= 'A') {
                return false;
            }
        }
        return true;
    }

    private void skip(RawRow row, Message reason) {
        skipped.add(new ImportRowProblem(row.number(), reason));
        if (row.cells().stream().anyMatch(HeadedTable::labelsTotal)) {
            totals.add(row);
        }
    }

    private void read(RawRow row, RawCell date) {
        OptionalInt split = table.splitNumberIn(row);
        if (split.isPresent()) {
            problems.add(source.problemAt(row, split.getAsInt(), Message.of("table.cell.split")));
            return;
        }
        int column = columns.date();
        try {
            Optional<YearMonth> month = monthIn(filled(date), column);
            CellDateTime stamp =
                    month.isPresent() ? new CellDateTime(month.get().atDay(1), null) : cells.stamp(date, column);
            if (columns.hasHour()) {
                column = columns.hour();
                stamp = new CellDateTime(stamp.date(), timeIn(row));
            }
            column = columns.end();
            CellDateTime end = column == SeriesColumns.NONE ? null : endIn(filled(row.cell(column)), column);
            rows.add(new TimestampedRow(row, stamp, end, month.isPresent(), columns.seriesOf(row)));
        } catch (UnreadableCellException problem) {
            problems.add(source.problemAt(row, column, problem.reason()));
            if (row.cell(column).isEmpty()) {
                untimed.add(row);
            }
        }
    }

    private ClockTime timeIn(RawRow row) throws UnreadableCellException {
        RawCell hour = filled(row.cell(columns.hour()));
        return intervals.isPresent() ? intervals.get().timeIn(row, columns.hour()) : NumberAndDateCellReader.time(hour);
    }

    private CellDateTime endIn(RawCell cell, int column) throws UnreadableCellException {
        Optional<YearMonth> month = monthIn(cell, column);
        return month.isPresent() ? new CellDateTime(month.get().atEndOfMonth(), null) : cells.stamp(cell, column);
    }

    /** Empty for a cell that is not written as a month. */
    private Optional<YearMonth> monthIn(RawCell cell, int column) throws UnreadableCellException {
        boolean written = COMPACT_MONTH.matcher(cell.text()).matches()
                || (!cell.text().contains(":") && TimeCellPatterns.isMonth(cell));
        return written ? Optional.of(cells.month(cell, column)) : Optional.empty();
    }

    private static RawCell filled(RawCell cell) throws UnreadableCellException {
        if (cell.isEmpty()) {
            throw new UnreadableCellException("core.input.missing");
        }
        return cell;
    }
}

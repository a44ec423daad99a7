package pl.tariffworkbench.io.series.layout;

import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.io.cells.ClockTime;
import pl.tariffworkbench.io.cells.HeadedTable;
import pl.tariffworkbench.io.cells.HeadingAndUnitNormalizer;
import pl.tariffworkbench.io.cells.ImportAnswers;
import pl.tariffworkbench.io.cells.ImportRowProblem;
import pl.tariffworkbench.io.cells.NumberAndDateCellReader;
import pl.tariffworkbench.io.table.CsvOrXlsxTable;
import pl.tariffworkbench.io.table.RawCell;
import pl.tariffworkbench.io.table.RawRow;
import pl.tariffworkbench.io.table.RawTable;
import pl.tariffworkbench.text.parse.DateParser;
import pl.tariffworkbench.text.parse.MonthAndDateTimeParser;

/** Turns a table with hours, days or months across its columns into one with a row for each value. */
final class WideTableUnpivoter {

    private static final int HOURS_IN_DAY = 24;
    private static final int FIRST_DAY_OF_CLOCK_CHANGE = 24;
    private static final int DAYS_IN_EVERY_MONTH = 28;

    private final HeadedTable wide;
    private final WideTableTimeHeadings across;
    private final NumberAndDateCellReader cells;

    private WideTableUnpivoter(HeadedTable wide, WideTableTimeHeadings across) {
        this.wide = wide;
        this.across = across;
        this.cells = new NumberAndDateCellReader(wide, ImportAnswers.NONE);
    }

    /** Empty unless the table has a row of time headings with numbers below it. */
    static Optional<WideTableUnpivoter> in(RawTable table) {
        List<RawRow> rows = table.rows();
        for (int index = 0; index < Math.min(CsvOrXlsxTable.TOP_ROWS, rows.size() - 1); index++) {
            Optional<WideTableTimeHeadings> across = WideTableTimeHeadings.in(rows.get(index));
            if (across.isPresent()) {
                WideTableUnpivoter found = new WideTableUnpivoter(
                        SeriesLabelFillDown.fillDown(HeadedTable.at(table, index)), across.get());
                if (found.hasNumbersBelow()) {
                    return Optional.of(found);
                }
            }
        }
        return Optional.empty();
    }

    /** The other columns stay, and two follow them: the time from each heading, and the value under it. */
    SeriesTable unpivot() {
        List<Integer> kept = Lists.indexes(wide.width(), column -> !across.covers(column));
        List<Message> notes = new ArrayList<>();
        notes.add(Message.of("series.note.across", wide.nameOf(across.first()), wide.nameOf(across.last())));

        List<RawRow> rows = new ArrayList<>();
        List<ImportRowProblem> problems = new ArrayList<>();
        for (int index = 0; index < wide.rows().size(); index++) {
            RawRow row = wide.rows().get(index);
            Optional<Message> skipped = wide.reasonToSkip(index);
            if (skipped.isPresent()) {
                notes.add(new ImportRowProblem(row.number(), skipped.get()).message());
            } else if (hasNumberBeyondHeader(row)) {
                problems.add(new ImportRowProblem(row.number(), Message.of("series.rowTooLong")));
            } else {
                addValuesOf(row, kept.stream().map(row::cell).toList(), rows);
            }
        }

        List<String> headings =
                new ArrayList<>(kept.stream().map(wide.headings()::get).toList());
        headings.add(across.kind().heading());
        headings.add(valueHeading());
        RawRow header = new RawRow(wide.header().number(), List.of(), 0);
        return new SeriesTable(new HeadedTable(wide.source(), header, headings, rows), kept.size(), notes, problems);
    }

    /** Tells time headings from two dates in a title, which are followed by a header or by other dates. */
    private boolean hasNumbersBelow() {
        List<RawCell> beneath = wide.rows().stream()
                .limit(1)
                .flatMap(row ->
                        IntStream.rangeClosed(across.first(), across.last()).mapToObj(row::cell))
                .filter(cell -> !cell.isEmpty())
                .toList();
        int numbers = Lists.count(beneath, NumberAndDateCellReader::looksLikeNumber);
        return numbers > 1 && 2 * numbers > beneath.size();
    }

    /** A number under no heading may be a 25th hour, or have been pushed there by a decimal comma. */
    private boolean hasNumberBeyondHeader(RawRow row) {
        return row.cells().stream()
                .skip(wide.header().cells().size())
                .anyMatch(NumberAndDateCellReader::looksLikeNumber);
    }

    private String valueHeading() {
        String first = wide.headings().get(across.first());
        return HeadingAndUnitNormalizer.withoutUnit(first) + " … "
                + wide.headings().get(across.last());
    }

    private void addValuesOf(RawRow row, List<RawCell> labels, List<RawRow> rows) {
        for (int column = across.first(); column <= across.last(); column++) {
            String time = across.times().get(column - across.first());
            if (!isPadding(row, column, time, labels)) {
                List<RawCell> values = new ArrayList<>(labels);
                values.add(RawCell.ofText(time));
                values.add(row.cell(column));
                rows.add(new RawRow(row.number(), values, 0));
            }
        }
    }

    /** Whether a cell only fills the place of an hour or a day that does not exist. */
    private boolean isPadding(RawRow row, int column, String time, List<RawCell> labels) {
        RawCell cell = row.cell(column);
        boolean blank = cells.isBlank(cell, column);
        if (!blank && !cell.text().matches("0([.,]0+)?|[xX]")) {
            return false;
        }
        return switch (across.kind()) {
            case DAY_OF_MONTH -> Integer.parseInt(time) > daysInMonthOf(labels, blank);
            case INTERVAL -> isMissingInterval(Integer.parseInt(time), blank, labels);
            case HOUR -> isMissingHour(ClockTime.parse(time).orElseThrow(), blank, labels);
            case MONTH_OF_YEAR, YEAR, DATE -> blank;
        };
    }

    private boolean isMissingInterval(int number, boolean blank, List<RawCell> labels) {
        int perHour = across.times().size() / HOURS_IN_DAY;
        int hour = (number - 1) / perHour + 1;
        return hour >= HOURS_IN_DAY
                && isMissingHour(ClockTime.parse(String.valueOf(hour)).orElseThrow(), blank, labels);
    }

    private boolean isMissingHour(ClockTime time, boolean blank, List<RawCell> labels) {
        if (time.extra() || time.hour() > HOURS_IN_DAY) {
            return blank || !isNearClockChange(labels, Month.OCTOBER);
        }
        boolean repeated = Collections.frequency(across.times(), String.valueOf(time.hour())) > 1;
        return blank && (repeated || isNearClockChange(labels, Month.MARCH));
    }

    private static boolean isNearClockChange(List<RawCell> labels, Month month) {
        return labels.stream()
                .flatMap(cell -> DateParser.parse(cell.text()).found().stream())
                .anyMatch(day -> day.getMonth() == month && day.getDayOfMonth() >= FIRST_DAY_OF_CLOCK_CHANGE);
    }

    private static int daysInMonthOf(List<RawCell> labels, boolean blank) {
        return labels.stream()
                .flatMap(cell -> MonthAndDateTimeParser.month(cell.text()).found().stream())
                .map(YearMonth::lengthOfMonth)
                .findFirst()
                .orElse(blank ? DAYS_IN_EVERY_MONTH : Integer.MAX_VALUE);
    }
}

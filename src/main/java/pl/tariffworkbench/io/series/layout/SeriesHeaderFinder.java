package pl.tariffworkbench.io.series.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.io.cells.DateCellSplitter;
import pl.tariffworkbench.io.cells.HeadedTable;
import pl.tariffworkbench.io.cells.HeadingAndUnitNormalizer;
import pl.tariffworkbench.io.cells.NumberAndDateCellReader;
import pl.tariffworkbench.io.table.RawCell;
import pl.tariffworkbench.io.table.RawRow;
import pl.tariffworkbench.io.table.RawTable;

/** Finds the header of a series among a table's top rows. */
final class SeriesHeaderFinder {

    private static final int LONGEST_TITLE = 12;

    private SeriesHeaderFinder() {}

    /** The header is the last row of words above the data. A series may have none. */
    static HeadedTable find(RawTable table) {
        List<RawRow> rows = table.rows();
        int top = table.topRows().size();
        int first = IntStream.range(0, top)
                .filter(index -> isData(rows.get(index)) && !isTitle(rows, index, top))
                .findFirst()
                .orElse(1);
        int header = underDatedTitle(table).orElse(Math.min(first, rows.size()) - 1);
        while (header >= 0 && !mayBeHeader(rows.get(header))) {
            header--;
        }
        HeadedTable found = HeadedTable.at(table, header);
        return header > 0 ? withRowAbove(found, rows.get(header - 1)) : found;
    }

    /** The header of rows that give only a day's or an hour's number, where the title has the rest of the date. */
    static OptionalInt underDatedTitle(RawTable table) {
        List<RawRow> rows = table.rows();
        return IntStream.range(1, Math.min(LONGEST_TITLE, rows.size() - 1))
                .filter(index -> mayBeHeader(rows.get(index)) && headsPartOfDate(rows.get(index), rows.get(index + 1)))
                .filter(index -> {
                    DatesAboveHeader title =
                            DatesAboveHeader.above(rows.get(index).number(), table);
                    return title.month().isPresent() || title.day().isPresent();
                })
                .findFirst();
    }

    private static boolean headsPartOfDate(RawRow header, RawRow below) {
        return !isData(header)
                && IntStream.range(0, header.cells().size()).anyMatch(column -> {
                    String heading = header.cell(column).text();
                    RawCell part = below.cell(column);
                    return (MeterColumnKeyword.DAY.isIn(heading) && TimeCellPatterns.isSmallNumber(part))
                            || (MeterColumnKeyword.HOUR.isIn(heading) && TimeCellPatterns.isTimeOfDay(part));
                })
                && below.cells().stream().noneMatch(DateCellSplitter::looksLikeDate);
    }

    /**
     * Merges a two-row header: the upper text is prefixed where the lower heading is empty, only a unit, or repeated.
     */
    private static HeadedTable withRowAbove(HeadedTable table, RawRow above) {
        boolean isUpperHeader = above.number() == table.header().number() - 1
                && above.cells().size() > 1
                && above.filled().stream()
                        .noneMatch(cell -> cell.text().endsWith(":")
                                || TimeCellPatterns.isAnyTime(cell)
                                || NumberAndDateCellReader.looksLikeNumber(cell));
        if (!isUpperHeader) {
            return table;
        }

        List<String> headings = new ArrayList<>(table.headings());
        String upper = "";
        for (int column = 1; column < headings.size(); column++) {
            // A merged cell has its text in its first column.
            upper = above.cell(column).isEmpty() ? upper : above.cell(column).text();
            String lower = headings.get(column);
            if (lower.isEmpty() ? !above.cell(column).isEmpty() : isUnitOrRepeated(lower, table.headings())) {
                headings.set(column, (upper + " " + lower).strip());
            }
        }
        return table.with(headings, table.rows());
    }

    private static boolean isUnitOrRepeated(String heading, List<String> all) {
        return HeadingAndUnitNormalizer.isUnit(heading.replaceAll("[\\[\\]()]", ""))
                || Collections.frequency(all, heading) > 1;
    }

    static boolean isData(RawRow row) {
        return row.filled().size() > 1 && firstTimeIn(row) >= 0;
    }

    /** The first column that holds a date or period; -1 if the row has none. */
    private static int firstTimeIn(RawRow row) {
        RawCell first = row.cell(0);
        boolean hasNumber = row.cells().stream().skip(1).anyMatch(NumberAndDateCellReader::looksLikeNumber);
        boolean beginsWithTime = TimeCellPatterns.isDateNumber(first)
                || TimeCellPatterns.isCompactMonth(first)
                || TimeCellPatterns.unixTime(first).isPresent()
                || (hasNumber && (TimeCellPatterns.isYear(first) || TimeCellPatterns.isMonthName(first)));
        return beginsWithTime
                ? 0
                : IntStream.range(0, row.cells().size())
                        .filter(column -> TimeCellPatterns.isAnyTime(row.cell(column)))
                        .findFirst()
                        .orElse(-1);
    }

    /** A row with many numbers is no header. It may be a data row with a bad date, which must stay to be reported. */
    private static boolean mayBeHeader(RawRow row) {
        List<RawCell> filled = row.filled();
        int numbers = Lists.count(filled, NumberAndDateCellReader::looksLikeNumber);
        return filled.size() > 1 && 4 * numbers < filled.size() && !HeadedTable.isUnits(row);
    }

    /** A title may hold dates too, as in "From: 2018-10-01". Then a header follows it shortly. */
    private static boolean isTitle(List<RawRow> rows, int index, int top) {
        RawRow row = rows.get(index);
        if (firstTimeIn(row) == 0 && row.filled().stream().anyMatch(NumberAndDateCellReader::looksLikeNumber)) {
            return false;
        }
        boolean hasNumber = row.filled().stream()
                .anyMatch(cell -> !TimeCellPatterns.isAnyTime(cell) && NumberAndDateCellReader.looksLikeNumber(cell));
        for (int later = index + 1; later < Math.min(top, index + LONGEST_TITLE); later++) {
            RawRow header = rows.get(later);
            if (isData(header) || !mayBeHeader(header)) {
                continue;
            }
            int dataTime = rows.stream()
                    .skip(later + 1L)
                    .limit(2)
                    .filter(SeriesHeaderFinder::isData)
                    .mapToInt(SeriesHeaderFinder::firstTimeIn)
                    .findFirst()
                    .orElse(-1);
            boolean unlikeData =
                    dataTime != firstTimeIn(row) || row.cell(0).text().endsWith(":");
            if (dataTime >= 0 && (unlikeData || (!hasNumber && firstTimeIn(row) > 0))) {
                return true;
            }
        }
        return false;
    }
}

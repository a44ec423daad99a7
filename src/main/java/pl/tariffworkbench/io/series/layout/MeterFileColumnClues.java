package pl.tariffworkbench.io.series.layout;

import static pl.tariffworkbench.io.series.layout.MeterColumnKeyword.CONSUMPTION;
import static pl.tariffworkbench.io.series.layout.MeterColumnKeyword.CUMULATIVE;
import static pl.tariffworkbench.io.series.layout.MeterColumnKeyword.INDEX;
import static pl.tariffworkbench.io.series.layout.MeterColumnKeyword.METER;
import static pl.tariffworkbench.io.series.layout.MeterColumnKeyword.SERIES_NAME;
import static pl.tariffworkbench.io.series.layout.MeterColumnKeyword.VALUE;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.io.cells.HeadedTable;
import pl.tariffworkbench.io.cells.HeadingAndUnitNormalizer;
import pl.tariffworkbench.io.cells.NumberAndDateCellReader;
import pl.tariffworkbench.io.table.CsvOrXlsxTable;
import pl.tariffworkbench.io.table.RawCell;
import pl.tariffworkbench.io.table.RawRow;

/**
 * One column of a meter file, for judging what it holds by its heading and its top cells.
 *
 * @param keywords the keywords found in its heading
 */
public record MeterFileColumnClues(HeadedTable table, int index, Set<MeterColumnKeyword> keywords) {

    static List<MeterFileColumnClues> allIn(HeadedTable table) {
        return IntStream.range(0, table.width())
                .mapToObj(index -> new MeterFileColumnClues(
                        table, index, MeterColumnKeyword.allIn(table.headings().get(index))))
                .toList();
    }

    public String heading() {
        return table.headings().get(index);
    }

    public boolean says(MeterColumnKeyword... anyOf) {
        return Stream.of(anyOf).anyMatch(keywords::contains);
    }

    public boolean beginsWith(MeterColumnKeyword... anyOf) {
        return Stream.of(anyOf).anyMatch(keyword -> keyword.begins(heading()));
    }

    /** Whether its heading names a meter index, which must never be added up. */
    public boolean isHeadedAsIndex() {
        return says(CUMULATIVE) || (says(INDEX) && !says(CONSUMPTION));
    }

    boolean isHeadedAsTotal() {
        return HeadedTable.labelsTotal(RawCell.ofText(heading()));
    }

    /** Whether its heading names a quantity, a point or a meter, so that small numbers in it are not hours. */
    boolean namesQuantityOrSeries() {
        return says(CONSUMPTION, VALUE, SERIES_NAME, METER);
    }

    /** The unit that ends its heading; empty if there is none. */
    String headingUnit() {
        return HeadingAndUnitNormalizer.unitOf(heading());
    }

    /** The unit written anywhere in its heading, or else in its first cell; empty if there is none. */
    public String writtenUnit() {
        String inHeading = SeriesUnit.writtenIn(heading());
        return inHeading.isEmpty() ? NumberAndDateCellReader.unitIn(firstFilledCell()) : inHeading;
    }

    public RawCell cellIn(RawRow row) {
        return row.cell(index);
    }

    public Stream<RawCell> filledCells() {
        return table.filledCells(index);
    }

    public RawCell firstFilledCell() {
        return filledCells().findFirst().orElse(RawCell.EMPTY);
    }

    public List<RawCell> topCells() {
        return filledCells().limit(CsvOrXlsxTable.TOP_ROWS).toList();
    }

    /** Whether most of its top cells pass a test. */
    boolean mostly(Predicate<RawCell> test) {
        List<RawCell> sample = topCells();
        return 2 * Lists.count(sample, test) > sample.size();
    }

    boolean isLast() {
        return index == table.width() - 1;
    }
}

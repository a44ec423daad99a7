package pl.tariffworkbench.io.series.layout;

import static pl.tariffworkbench.io.series.layout.MeterColumnKeyword.NOT_QUANTITY;
import static pl.tariffworkbench.io.series.layout.MeterColumnKeyword.UNIT;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.io.cells.HeadingAndUnitNormalizer;
import pl.tariffworkbench.io.table.RawRow;

/**
 * Finds the unit of a series in its file.
 *
 * @param rows of the series, oldest first
 * @param daily whether each row is a day, so that a rate by the day is an amount
 */
public record SeriesUnitFinder(SeriesTable table, List<RawRow> rows, boolean daily) {

    /** From the values' own column, from a column of units or of labels with one, or from the title. */
    public Optional<SeriesUnit> find(MeterFileColumnClues values) {
        if (!values.writtenUnit().isEmpty()) {
            return SeriesUnit.written(values.writtenUnit(), daily);
        }
        List<String> inCells = table.columns().stream()
                .flatMap(column -> unitsInCellsOf(column).stream())
                .toList();
        Stream<String> written = inCells.isEmpty() ? titleTexts().map(SeriesUnit::writtenIn) : inCells.stream();
        return Lists.only(written.flatMap(text -> SeriesUnit.written(text, daily).stream())
                .distinct()
                .toList());
    }

    /** None, unless the column holds units, or only labels such as "pobór [kWh]". */
    private List<String> unitsInCellsOf(MeterFileColumnClues column) {
        List<String> texts = SeriesTable.textsIn(column.index(), rows.stream());
        if (!texts.isEmpty() && HeadingAndUnitNormalizer.isUnit(texts.get(0))) {
            return texts;
        }
        boolean labels = !column.says(NOT_QUANTITY) && texts.stream().allMatch(SeriesUnitFinder::isLabelWithUnit);
        return labels ? texts.stream().map(SeriesUnit::writtenIn).toList() : List.of();
    }

    private static boolean isLabelWithUnit(String text) {
        return text.matches("\\p{L}\\D*[\\[(].*") && !SeriesUnit.writtenIn(text).isEmpty() && !NOT_QUANTITY.isIn(text);
    }

    /** The texts that may name the unit: those above the header and, in a wide table, the heading of a total column. */
    private Stream<String> titleTexts() {
        List<RawRow> title = table.table().title();
        Stream<String> lines = title.stream()
                .map(RawRow::texts)
                .filter(texts -> texts.stream().noneMatch(NOT_QUANTITY::isIn))
                .flatMap(List::stream);
        Stream<String> sums = table.columns().stream()
                .filter(column -> table.isWide() && column.isHeadedAsTotal())
                .map(MeterFileColumnClues::heading);
        Stream<String> underLabels =
                Lists.mapNeighbours(title, SeriesUnitFinder::underUnitLabel).flatMap(texts -> texts);
        return Stream.of(lines, sums, underLabels).flatMap(texts -> texts);
    }

    /** A small table above the header may describe the series, with a column for its unit. */
    private static Stream<String> underUnitLabel(RawRow labels, RawRow below) {
        return IntStream.range(0, below.cells().size())
                .filter(column -> UNIT.begins(labels.cell(column).text()))
                .mapToObj(column -> below.cell(column).text());
    }
}

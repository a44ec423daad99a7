package pl.tariffworkbench.io.document.matching;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import pl.tariffworkbench.analysis.document.PrintedCell;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.io.tariff.paste.NameColumnAndNumberRowFinder;
import pl.tariffworkbench.io.tariff.paste.TariffAreaNameMatcher;
import pl.tariffworkbench.io.tariff.paste.TariffRowNameMatcher;
import pl.tariffworkbench.text.parse.ParsedNumberAndUnit;
import pl.tariffworkbench.text.parse.UnitParser;

/**
 * A printed table, transposed if need be so that its groups, months or areas are rows, with the columns that name them.
 *
 * @param nameColumn the same as the area column where a table gives several areas' rates for one group
 */
record OrientedPrintedTable(List<List<PrintedCell>> rows, int nameColumn, OptionalInt areaColumn) {

    static OrientedPrintedTable of(List<List<PrintedCell>> printed) {
        List<List<PrintedCell>> rows = runsAcross(printed) ? Lists.transposed(printed) : printed;
        OptionalInt areaColumn = leadingColumns(rows)
                .filter(column -> hasIn(rows, column, TariffAreaNameMatcher::isHeading)
                        && !hasIn(rows, column, text -> text.matches("[0-9]+[,.][0-9]+")))
                .findFirst();
        List<Predicate<String>> kindsOfName = List.of(OrientedPrintedTable::isRowName, OrientedPrintedTable::isWords);
        int nameColumn = NameColumnAndNumberRowFinder.nameColumn(
                        labelsBesideFigures(rows), areaColumn.orElse(-1), kindsOfName)
                .orElse(areaColumn.orElse(0));
        List<List<PrintedCell>> unnumbered =
                rows.stream().filter(row -> !isColumnNumbers(row)).toList();
        int firstFigureColumn = Math.max(nameColumn, areaColumn.orElse(0)) + 1;
        return new OrientedPrintedTable(
                GroupLimitsColumnSplitter.split(unnumbered, firstFigureColumn), nameColumn, areaColumn);
    }

    static boolean isRowName(String text) {
        boolean isGroup = TariffRowNameMatcher.looksLikeGroup(text)
                && UnitParser.inHeading(text).isEmpty();
        return isGroup || TariffRowNameMatcher.monthOf(text).isPresent();
    }

    int firstFigureColumn() {
        return Math.max(nameColumn, areaColumn.orElse(0)) + 1;
    }

    String nameOf(List<PrintedCell> row) {
        return row.get(nameColumn).text();
    }

    /** Empty if no column names the areas. */
    String areaOf(List<PrintedCell> row) {
        return areaColumn.isPresent() ? row.get(areaColumn.getAsInt()).text() : "";
    }

    /** The texts after a row's name. */
    List<String> textsOf(List<PrintedCell> row) {
        return row.stream().skip(firstFigureColumn()).map(PrintedCell::text).toList();
    }

    private static boolean runsAcross(List<List<PrintedCell>> rows) {
        boolean namesDown =
                labelsBesideFigures(rows).stream().flatMap(List::stream).anyMatch(OrientedPrintedTable::isRowName);
        boolean namesAcross = rows.stream()
                .map(row -> Set.copyOf(PrintedCell.textsOf(row)))
                .anyMatch(texts -> Lists.count(texts, OrientedPrintedTable::isRowName) > 1);
        boolean areasAcross = TariffAreaNameMatcher.isHeading(rows.get(0).get(0).text())
                && hasIn(rows, 0, text -> UnitParser.inHeading(text).isPresent());
        return !namesDown && (namesAcross || areasAcross);
    }

    private static IntStream leadingColumns(List<List<PrintedCell>> rows) {
        return IntStream.range(
                0,
                Math.min(
                        NameColumnAndNumberRowFinder.LEADING_COLUMNS,
                        rows.get(0).size() - 1));
    }

    private static boolean hasIn(List<List<PrintedCell>> rows, int column, Predicate<String> wanted) {
        return rows.stream().map(row -> row.get(column).text()).anyMatch(wanted);
    }

    /** For each leading column, its texts in the rows that have a number further right. */
    private static List<List<String>> labelsBesideFigures(List<List<PrintedCell>> rows) {
        return leadingColumns(rows)
                .mapToObj(column -> rows.stream()
                        .map(PrintedCell::textsOf)
                        .filter(row -> row.stream().skip(column + 1L).anyMatch(ParsedNumberAndUnit::isNumber))
                        .map(row -> row.get(column))
                        .toList())
                .toList();
    }

    private static boolean isWords(String text) {
        return text.chars().filter(Character::isLetter).count() > 1
                && !ParsedNumberAndUnit.isNumberOrBlankMark(text)
                && UnitParser.parse(text).isEmpty();
    }

    /** Whether a row only numbers the columns. A number that spans columns counts once. */
    private static boolean isColumnNumbers(List<PrintedCell> row) {
        List<String> texts = row.stream()
                .map(cell -> cell.text().replace(".", ""))
                .distinct()
                .toList();
        return texts.size() > 1 && NameColumnAndNumberRowFinder.areColumnNumbers(texts);
    }
}

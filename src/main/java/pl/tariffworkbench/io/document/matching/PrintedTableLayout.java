package pl.tariffworkbench.io.document.matching;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pl.tariffworkbench.analysis.document.PrintedCell;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.io.tariff.paste.TariffAreaMatcher;
import pl.tariffworkbench.io.tariff.paste.TariffRowMatcher;
import pl.tariffworkbench.text.parse.FigureWithUnitText;
import pl.tariffworkbench.text.parse.MonthNames;
import pl.tariffworkbench.text.parse.UnitParser;

/**
 * A printed table with its groups, months or areas running down, and the columns that name them.
 *
 * @param nameColumn the same as the area column where a table gives several areas' rates for one group
 */
record PrintedTableLayout(List<List<PrintedCell>> rows, int nameColumn, OptionalInt areaColumn) {

    /** Names stand among the first few columns, after an ordinal or an area at most. */
    private static final int LEADING_COLUMNS = 3;

    static PrintedTableLayout of(List<List<PrintedCell>> printed) {
        List<List<PrintedCell>> rows = runsAcross(printed) ? Lists.transposed(printed) : printed;
        OptionalInt areaColumn = leadingColumns(rows)
                .filter(column -> count(rows, column, TariffAreaMatcher::isHeading) > 0
                        && count(rows, column, text -> text.matches("[0-9]+[,.][0-9]+")) == 0)
                .findFirst();
        int nameColumn = Stream.<Predicate<String>>of(PrintedTableLayout::isRowName, PrintedTableLayout::isWords)
                .flatMap(isName -> leadingColumns(rows)
                        .filter(column ->
                                column != areaColumn.orElse(-1) && countBesideFigures(rows, column, isName) > 0)
                        .boxed()
                        .max(Comparator.comparingLong(column -> countBesideFigures(rows, column, isName)))
                        .stream())
                .findFirst()
                .orElse(areaColumn.orElse(0));
        List<List<PrintedCell>> unnumbered =
                rows.stream().filter(row -> !isColumnNumbers(row)).toList();
        return new PrintedTableLayout(
                GroupLimitsColumnSplitter.split(unnumbered, Math.max(nameColumn, areaColumn.orElse(0)) + 1),
                nameColumn,
                areaColumn);
    }

    static boolean isRowName(String text) {
        return (TariffRowMatcher.looksLikeGroup(text)
                        && UnitParser.inHeading(text).isEmpty())
                || (!FigureWithUnitText.isBlankMark(text)
                        && MonthNames.find(text).isPresent());
    }

    static boolean isFigure(String text) {
        return isNumber(text) || FigureWithUnitText.isBlankMark(text);
    }

    static boolean isNumber(String text) {
        return FigureWithUnitText.of(text).isPresent();
    }

    int firstFigureColumn() {
        return Math.max(nameColumn, areaColumn.orElse(0)) + 1;
    }

    String nameOf(List<PrintedCell> row) {
        return row.get(nameColumn).text();
    }

    /** The texts after a row's name. */
    List<String> textsOf(List<PrintedCell> row) {
        return row.stream().skip(firstFigureColumn()).map(PrintedCell::text).toList();
    }

    private static boolean runsAcross(List<List<PrintedCell>> rows) {
        boolean namesDown = leadingColumns(rows)
                .anyMatch(column -> countBesideFigures(rows, column, PrintedTableLayout::isRowName) > 0);
        boolean namesAcross = rows.stream()
                .anyMatch(row -> row.stream()
                                .map(PrintedCell::text)
                                .filter(PrintedTableLayout::isRowName)
                                .distinct()
                                .count()
                        > 1);
        boolean areasAcross = TariffAreaMatcher.isHeading(rows.get(0).get(0).text())
                && count(rows, 0, text -> UnitParser.inHeading(text).isPresent()) > 0;
        return !namesDown && (namesAcross || areasAcross);
    }

    private static IntStream leadingColumns(List<List<PrintedCell>> rows) {
        return IntStream.range(0, Math.min(LEADING_COLUMNS, rows.get(0).size() - 1));
    }

    private static long count(List<List<PrintedCell>> rows, int column, Predicate<String> wanted) {
        return rows.stream().map(row -> row.get(column).text()).filter(wanted).count();
    }

    private static long countBesideFigures(List<List<PrintedCell>> rows, int column, Predicate<String> wanted) {
        return count(
                rows.stream()
                        .filter(row -> row.stream().skip(column + 1L).anyMatch(cell -> isNumber(cell.text())))
                        .toList(),
                column,
                wanted);
    }

    private static boolean isWords(String text) {
        return text.chars().filter(Character::isLetter).count() > 1
                && !isFigure(text)
                && UnitParser.parse(text).isEmpty();
    }

    /** Publications number their columns in a row under the headings. */
    private static boolean isColumnNumbers(List<PrintedCell> row) {
        List<String> texts = row.stream()
                .map(cell -> cell.text().replace(".", ""))
                .distinct()
                .toList();
        return texts.size() > 1
                && IntStream.range(0, texts.size())
                        .allMatch(column -> texts.get(column).equals(String.valueOf(column + 1)));
    }
}

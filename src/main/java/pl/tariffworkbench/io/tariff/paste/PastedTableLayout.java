package pl.tariffworkbench.io.tariff.paste;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.text.parse.ParsedNumberAndUnit;
import pl.tariffworkbench.text.parse.UnitParser;

/**
 * The lines of a pasted table, and which columns hold the row names and the areas. A table with its groups or areas
 * across the top is transposed.
 *
 * @param nameColumn {@link #NONE} where the table gives several areas' rates for one group
 * @param areaColumn {@link #NONE} unless a column names each row's area
 */
record PastedTableLayout(List<PastedLine> lines, int nameColumn, int areaColumn, boolean transposed) {

    static final int NONE = -1;

    static PastedTableLayout of(List<List<String>> rows, TariffRowNameMatcher names) {
        boolean aligned = rows.stream().anyMatch(row -> row.size() > 1);
        List<PastedLine> lines = aligned ? alignedLines(rows) : splitAtSpaces(rows, names);
        boolean transposed = aligned && hasNamesAcross(lines, names);
        if (transposed) {
            int width =
                    lines.stream().mapToInt(line -> line.cells().size()).max().orElse(0);
            lines = alignedLines(columnsOf(lines, width));
        }
        lines = lines.stream()
                .filter(line -> !line.text().isEmpty() && !line.isColumnNumbers())
                .toList();
        if (!aligned) {
            return new PastedTableLayout(lines, 0, NONE, false);
        }
        List<List<String>> leading = columnsOf(lines, NameColumnAndNumberRowFinder.LEADING_COLUMNS);
        int areaColumn = IntStream.range(0, leading.size())
                .filter(column -> leading.get(column).stream().anyMatch(TariffAreaNameMatcher::isHeading))
                .findFirst()
                .orElse(NONE);
        List<Predicate<String>> kindsOfName = List.of(names::knows, TariffRowNameMatcher::looksLikeGroup);
        int nameColumn = NameColumnAndNumberRowFinder.nameColumn(leading, areaColumn, kindsOfName)
                .orElse(areaColumn == NONE ? 0 : NONE);
        return new PastedTableLayout(lines, nameColumn, areaColumn, transposed);
    }

    /** False where the table gives several areas' rates for one group. */
    boolean namesRows() {
        return nameColumn != NONE;
    }

    /** Whether the line has a figure after its labels. */
    boolean hasFigures(PastedLine line) {
        return line.hasFigureAfter(lastLabelColumn());
    }

    int lastLabelColumn() {
        return Math.max(nameColumn, areaColumn);
    }

    private static List<PastedLine> alignedLines(List<List<String>> rows) {
        return IntStream.range(0, rows.size())
                .mapToObj(row -> new PastedLine(row, rows.get(row), true))
                .toList();
    }

    /** Splits lines copied from a PDF, and rejoins a long name that was broken over the lines above its figures. */
    private static List<PastedLine> splitAtSpaces(List<List<String>> rows, TariffRowNameMatcher names) {
        List<PastedLine> lines = new ArrayList<>();
        for (int row = 0; row < rows.size(); row++) {
            List<String> cells =
                    new ArrayList<>(SpacedLineSplitter.split(rows.get(row).get(0), names::knows));
            if (String.join("", cells).isBlank()) {
                continue;
            }
            String name = cells.get(0);
            int above = lines.size() - 1;
            while (cells.size() > 1
                    && !names.knows(cells.get(0))
                    && above >= 0
                    && lines.get(above).cells().size() == 1) {
                name = (lines.get(above).text() + " " + name).strip();
                if (names.knows(name)) {
                    cells.set(0, name);
                    lines.subList(above, lines.size()).clear();
                }
                above--;
            }
            lines.add(new PastedLine(row, cells, false));
        }
        return lines;
    }

    private static boolean hasNamesAcross(List<PastedLine> lines, TariffRowNameMatcher names) {
        Predicate<String> isName = cell -> names.knows(cell) && !ParsedNumberAndUnit.isNumber(cell);
        int down = mostIn(columnsOf(lines, NameColumnAndNumberRowFinder.LEADING_COLUMNS).stream(), isName);
        int across = mostIn(lines.stream().map(PastedLine::cells), isName);
        boolean areasAcross = TariffAreaNameMatcher.isHeading(lines.get(0).cell(0));
        boolean unitsDown = lines.size() > 1
                && lines.stream()
                        .skip(1)
                        .allMatch(line -> UnitParser.inHeading(line.cell(0)).isPresent());
        return across > down || (unitsDown && (across > 0 || areasAcross));
    }

    /** The most names that any one of the rows or columns has. */
    private static int mostIn(Stream<List<String>> rowsOrColumns, Predicate<String> isName) {
        return rowsOrColumns.mapToInt(cells -> Lists.count(cells, isName)).max().orElse(0);
    }

    private static List<List<String>> columnsOf(List<PastedLine> lines, int count) {
        return IntStream.range(0, count)
                .mapToObj(
                        column -> lines.stream().map(line -> line.cell(column)).toList())
                .toList();
    }
}

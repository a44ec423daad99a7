package pl.tariffworkbench.io.tariff.paste;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import pl.tariffworkbench.text.parse.FigureWithUnitText;
import pl.tariffworkbench.text.parse.UnitParser;

/**
 * Where the names stand in a pasted table. A table with its groups or its areas across the top is turned on its side.
 *
 * @param nameColumn {@link #NONE} where the table gives several areas' rates for one group
 * @param areaColumn {@link #NONE} unless a column names each row's area
 */
record PastedTableLayout(List<PastedLine> lines, int nameColumn, int areaColumn, boolean turned) {

    static final int NONE = -1;

    /** Names stand among the first few columns, after an ordinal or an area at most. */
    private static final int LEADING_COLUMNS = 3;

    static PastedTableLayout of(List<List<String>> rows, TariffRowMatcher names) {
        boolean aligned = rows.stream().anyMatch(row -> row.size() > 1);
        List<PastedLine> lines = aligned ? numbered(rows) : spaced(rows, names);
        boolean turned = aligned && runsAcross(lines, names);
        if (turned) {
            lines = numbered(transposed(lines));
        }
        lines = lines.stream()
                .filter(line -> !line.text().isEmpty() && !line.isColumnNumbers())
                .toList();
        int areaColumn = aligned ? areaColumn(lines) : NONE;
        return new PastedTableLayout(lines, aligned ? nameColumn(lines, areaColumn, names) : 0, areaColumn, turned);
    }

    int lastLabelColumn() {
        return Math.max(nameColumn, areaColumn);
    }

    private static List<PastedLine> numbered(List<List<String>> rows) {
        return IntStream.range(0, rows.size())
                .mapToObj(row -> new PastedLine(row, rows.get(row), true))
                .toList();
    }

    /** A PDF breaks a long name over lines, and may leave its figures on yet another. */
    private static List<PastedLine> spaced(List<List<String>> rows, TariffRowMatcher names) {
        List<PastedLine> lines = new ArrayList<>();
        for (int row = 0; row < rows.size(); row++) {
            List<String> cells =
                    new ArrayList<>(SpacedLineSplitter.split(rows.get(row).get(0), names::knows));
            if (String.join("", cells).isBlank()) {
                continue;
            }
            String name = cells.get(0);
            for (int above = lines.size() - 1;
                    cells.size() > 1
                            && !names.knows(cells.get(0))
                            && above >= 0
                            && lines.get(above).cells().size() == 1;
                    above--) {
                name = (lines.get(above).text() + " " + name).strip();
                if (names.knows(name)) {
                    cells.set(0, name);
                    lines.subList(above, lines.size()).clear();
                }
            }
            lines.add(new PastedLine(row, cells, false));
        }
        return lines;
    }

    private static boolean runsAcross(List<PastedLine> lines, TariffRowMatcher names) {
        Predicate<String> isName =
                cell -> names.knows(cell) && FigureWithUnitText.of(cell).isEmpty();
        long down = IntStream.range(0, LEADING_COLUMNS)
                .mapToLong(column -> lines.stream()
                        .map(line -> line.cell(column))
                        .filter(isName)
                        .count())
                .max()
                .orElse(0);
        long across = lines.stream()
                .mapToLong(line -> line.cells().stream().filter(isName).count())
                .max()
                .orElse(0);
        boolean unitsDown = lines.size() > 1
                && lines.stream()
                        .skip(1)
                        .allMatch(line -> UnitParser.inHeading(line.cell(0)).isPresent());
        return across > down
                || (unitsDown
                        && (across > 0
                                || TariffAreaMatcher.isHeading(lines.get(0).cell(0))));
    }

    private static List<List<String>> transposed(List<PastedLine> lines) {
        int width = lines.stream().mapToInt(line -> line.cells().size()).max().orElse(0);
        return IntStream.range(0, width)
                .mapToObj(
                        column -> lines.stream().map(line -> line.cell(column)).toList())
                .toList();
    }

    private static int areaColumn(List<PastedLine> lines) {
        return IntStream.range(0, LEADING_COLUMNS)
                .filter(column -> lines.stream().anyMatch(line -> TariffAreaMatcher.isHeading(line.cell(column))))
                .findFirst()
                .orElse(NONE);
    }

    /** The leading column with the most known names or, failing those, the most that could be new groups'. */
    private static int nameColumn(List<PastedLine> lines, int areaColumn, TariffRowMatcher names) {
        for (Predicate<String> isName : List.<Predicate<String>>of(names::knows, TariffRowMatcher::looksLikeGroup)) {
            IntToLongFunction count = column ->
                    lines.stream().map(line -> line.cell(column)).filter(isName).count();
            Optional<Integer> best = IntStream.range(0, LEADING_COLUMNS)
                    .filter(column -> column != areaColumn && count.applyAsLong(column) > 0)
                    .boxed()
                    .max(Comparator.comparingLong(count::applyAsLong));
            if (best.isPresent()) {
                return best.get();
            }
        }
        return areaColumn == NONE ? 0 : NONE;
    }
}

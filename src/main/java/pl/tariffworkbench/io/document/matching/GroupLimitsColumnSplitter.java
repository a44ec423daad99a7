package pl.tariffworkbench.io.document.matching;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import pl.tariffworkbench.analysis.document.PrintedCell;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.io.document.tables.PrintedGroupLimits;
import pl.tariffworkbench.text.parse.ParsedNumberAndUnit;
import pl.tariffworkbench.text.parse.UnitParser;

/** Splits each column of bands, such as {@code 300 < a ≤ 1 200}, into the two columns that a version has for it. */
final class GroupLimitsColumnSplitter {

    private static final String NO_LIMIT = "–";

    private GroupLimitsColumnSplitter() {}

    static List<List<PrintedCell>> split(List<List<PrintedCell>> rows, int firstFigureColumn) {
        List<List<PrintedCell>> columns = new ArrayList<>();
        int index = 0;
        for (List<PrintedCell> column : Lists.transposed(rows)) {
            Optional<PrintedGroupLimits> first = column.stream()
                    .flatMap(cell -> PrintedGroupLimits.of(cell.text()).stream())
                    .findFirst();
            if (index++ < firstFigureColumn || first.isEmpty()) {
                columns.add(column);
            } else {
                String symbol = first.get().symbol();
                columns.add(side(rows, column, PrintedGroupLimits::above, "powyżej " + symbol + "d"));
                columns.add(side(rows, column, PrintedGroupLimits::upTo, "do " + symbol + "g"));
            }
        }
        return Lists.transposed(columns);
    }

    /**
     * The column of lower or of upper limits. Its headings get the words and the symbol that a version uses for that
     * limit.
     */
    private static List<PrintedCell> side(
            List<List<PrintedCell>> rows,
            List<PrintedCell> column,
            Function<PrintedGroupLimits, Optional<String>> limit,
            String name) {
        List<PrintedCell> cells = new ArrayList<>();
        for (int row = 0; row < column.size(); row++) {
            PrintedCell cell = column.get(row);
            boolean isHeading = !cell.text().isEmpty()
                    && !cell.equals(rows.get(row).get(0))
                    && rows.get(row).stream().map(PrintedCell::text).noneMatch(ParsedNumberAndUnit::isNumberOrBlankMark)
                    && UnitParser.parse(cell.text()).isEmpty();
            String text = PrintedGroupLimits.of(cell.text())
                    .map(band -> limit.apply(band).orElse(NO_LIMIT))
                    .orElse(isHeading ? cell.text().replaceFirst("( \\p{Ll})?(?= ?\\[|$)", " " + name) : cell.text());
            cells.add(new PrintedCell(text, cell.place(), cell.inferred()));
        }
        return cells;
    }
}

package pl.tariffworkbench.io.document.matching;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import pl.tariffworkbench.analysis.document.PageRectangle;
import pl.tariffworkbench.analysis.document.PrintedCell;
import pl.tariffworkbench.analysis.document.PrintedTable;
import pl.tariffworkbench.analysis.document.clauses.DocumentClauses;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.io.tariff.paste.TariffAreaNameMatcher;

/** Joins the pages of each printed table, finds its area and clause, and cuts it into parts. */
public final class PrintedTableJoinerAndSplitter {

    private PrintedTableJoinerAndSplitter() {}

    /** The tables are in reading order. */
    public static List<SingleAreaPrintedSubtable> of(List<PrintedTable> tables, DocumentClauses clauses) {
        List<SingleAreaPrintedSubtable> parts = new ArrayList<>();
        for (List<PrintedTable> pages : Lists.runs(tables, (earlier, table) -> table.continues())) {
            PrintedTable first = pages.get(0);
            List<List<PrintedCell>> rows = new ArrayList<>(first.rows());
            for (PrintedTable page : pages.subList(1, pages.size())) {
                List<PrintedCell> above = Lists.last(rows);
                page.rows().forEach(row -> rows.add(alignedUnder(above, row)));
            }
            OrientedPrintedTable layout = OrientedPrintedTable.of(rows);
            // A table that holds only its columns' numbers has no rows left.
            if (!layout.rows().isEmpty()) {
                String clause = clauses.numberAt(first.place());
                parts.addAll(new PrintedTableSplitter(layout, first.caption(), areaOf(first, clauses), clause).split());
            }
        }
        return parts;
    }

    /**
     * Aligns a row with the page before by position, since a column that is empty on one page is not detected there.
     */
    private static List<PrintedCell> alignedUnder(List<PrintedCell> above, List<PrintedCell> row) {
        return row.size() == above.size()
                ? row
                : above.stream()
                        .map(model -> cellUnder(model.place().box(), row))
                        .toList();
    }

    private static PrintedCell cellUnder(PageRectangle above, List<PrintedCell> row) {
        ToDoubleFunction<PrintedCell> overlap = cell -> cell.place().box().overlapX(above);
        PrintedCell best = Collections.max(row, Comparator.comparingDouble(overlap));
        return overlap.applyAsDouble(best) > 1
                ? best
                : new PrintedCell("", row.get(0).place());
    }

    /** The area that was named last: in the caption, earlier in the clause, or in the heading of a clause above it. */
    private static Optional<String> areaOf(PrintedTable table, DocumentClauses clauses) {
        List<String> lines = new ArrayList<>();
        clauses.at(table.place()).ifPresent(own -> {
            clauses.all().stream()
                    .filter(outer -> outer.number().contains(own.number()))
                    .forEach(outer -> lines.add(outer.firstLine().text()));
            own.lines().stream()
                    .filter(line -> line.beginsBefore(table.place()))
                    .forEach(line -> lines.add(line.text()));
        });
        lines.addAll(table.caption());
        lines.add(String.join(" ", table.caption()));
        return lines.stream()
                .flatMap(line -> TariffAreaNameMatcher.inSentence(line).stream())
                .reduce((earlier, later) -> later);
    }
}

package pl.tariffworkbench.io.document.matching;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.analysis.document.PrintedCell;
import pl.tariffworkbench.analysis.document.PrintedTable;
import pl.tariffworkbench.analysis.document.clauses.Clause;
import pl.tariffworkbench.analysis.document.clauses.DocumentClauses;
import pl.tariffworkbench.io.tariff.paste.TariffAreaMatcher;

/** Joins the pages of each printed table, finds its area and clause, and cuts it into parts. */
public final class PrintedTablePartFinder {

    private PrintedTablePartFinder() {}

    /** The tables are in reading order. */
    public static List<PrintedTablePart> of(List<PrintedTable> tables, DocumentClauses clauses) {
        List<PrintedTablePart> parts = new ArrayList<>();
        int index = 0;
        while (index < tables.size()) {
            PrintedTable first = tables.get(index++);
            List<List<PrintedCell>> rows = new ArrayList<>(first.rows());
            for (; index < tables.size() && tables.get(index).continues(); index++) {
                List<PrintedCell> above = rows.get(rows.size() - 1);
                tables.get(index).rows().forEach(row -> rows.add(alignedUnder(above, row)));
            }
            Optional<Clause> clause = clauses.at(first.place());
            parts.addAll(new PrintedTableSplitter(
                            PrintedTableLayout.of(rows),
                            first.caption(),
                            areaOf(first, clause, clauses),
                            clause.map(found -> found.number().toString()).orElse(""))
                    .split());
        }
        return parts;
    }

    /** A column that is empty on one page was not found there, so the others are told by where they lie. */
    private static List<PrintedCell> alignedUnder(List<PrintedCell> above, List<PrintedCell> row) {
        if (row.size() == above.size()) {
            return row;
        }
        return above.stream()
                .map(model -> row.stream()
                        .filter(cell ->
                                cell.place().box().overlapX(model.place().box()) > 1)
                        .max(Comparator.comparingDouble(cell ->
                                cell.place().box().overlapX(model.place().box())))
                        .orElse(new PrintedCell("", row.get(0).place())))
                .toList();
    }

    /** The area that was named last: in the caption, earlier in the clause, or in the heading of a clause above it. */
    private static Optional<String> areaOf(PrintedTable table, Optional<Clause> clause, DocumentClauses clauses) {
        List<String> lines = new ArrayList<>();
        clause.ifPresent(own -> {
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
                .flatMap(line -> TariffAreaMatcher.inSentence(line).stream())
                .reduce((earlier, later) -> later);
    }
}

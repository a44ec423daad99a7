package pl.tariffworkbench.io.tariff.paste;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.tariff.TariffColumn;
import pl.tariffworkbench.domain.tariff.TariffRow;
import pl.tariffworkbench.domain.tariff.TariffTable;
import pl.tariffworkbench.domain.value.RefusalException;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.text.parse.ParsedNumberAndUnit;

/** Finds the column for each figure of a line when no heading matches: by units, or by the number of figures. */
record PastedFigureColumnFinder(TariffTable table, List<Unit> headingUnits) {

    /**
     * One pasted text, and the column that it fills.
     *
     * @param source its column among the pasted cells
     */
    record PastedFigure(TariffColumn column, String text, int source) {}

    /** {@code exampleRow} is the row that the line fills, or the one that a new row will be copied from. */
    List<PastedFigure> place(PastedLine line, int firstColumn, Optional<TariffRow> exampleRow) {
        List<String> texts = line.cells().subList(firstColumn, line.cells().size());
        List<String> joined = line.aligned() ? texts : SpacedLineSplitter.withThousandsJoined(texts);
        List<List<String>> fitting = Stream.of(texts, joined)
                .distinct()
                .filter(reading -> columnsFor(reading, exampleRow).isPresent())
                .toList();
        if (fitting.size() > 1) {
            throw TariffTablePasteByHeadings.refusal("paste.thousands", line.text());
        }
        if (fitting.isEmpty()) {
            throw TariffTablePasteByHeadings.refusal(
                    "paste.noFit",
                    line.text(),
                    table.columns().stream().map(TariffColumn::title).toList());
        }
        List<String> figures = fitting.get(0);
        List<TariffColumn> columns = columnsFor(figures, exampleRow).orElseThrow();
        return IntStream.range(0, figures.size())
                .mapToObj(index -> new PastedFigure(columns.get(index), figures.get(index), firstColumn + index))
                .toList();
    }

    private Optional<List<TariffColumn>> columnsFor(List<String> figures, Optional<TariffRow> exampleRow) {
        List<TariffColumn> order =
                headingUnits.isEmpty() ? table.columns() : byUnits(headingUnits).orElseThrow(this::unitsRefusal);
        List<TariffColumn> ofExample = order.stream()
                .filter(column ->
                        exampleRow.flatMap(row -> row.cell(column.id())).isPresent())
                .toList();
        return Stream.concat(byUnits(unitsIn(figures)).stream(), Stream.of(order, ofExample))
                .filter(columns -> columns.size() == figures.size())
                .findFirst();
    }

    /** The units that are written after figures. */
    static List<Unit> unitsIn(List<String> figures) {
        return figures.stream()
                .flatMap(figure -> ParsedNumberAndUnit.of(figure).flatMap(ParsedNumberAndUnit::unit).stream())
                .toList();
    }

    private RefusalException unitsRefusal() {
        return TariffTablePasteByHeadings.refusal(
                "paste.headingUnits",
                headingUnits.stream().map(Unit::code).toList(),
                table.columns().stream().map(column -> column.unit().code()).toList());
    }

    /** The column for each unit. Empty if that is ambiguous. */
    private Optional<List<TariffColumn>> byUnits(List<Unit> units) {
        List<TariffColumn> free = new ArrayList<>(table.columns());
        List<TariffColumn> columns = new ArrayList<>();
        for (Unit unit : units) {
            List<TariffColumn> having =
                    free.stream().filter(column -> column.unit() == unit).toList();
            // Columns that share a unit keep their order, if all of them are there.
            int wanted = Collections.frequency(units.subList(columns.size(), units.size()), unit);
            if (having.size() != wanted) {
                return Optional.empty();
            }
            columns.add(having.get(0));
            free.remove(having.get(0));
        }
        return Optional.of(columns);
    }
}

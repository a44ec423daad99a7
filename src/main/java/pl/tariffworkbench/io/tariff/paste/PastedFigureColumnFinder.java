package pl.tariffworkbench.io.tariff.paste;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.tariff.TariffColumn;
import pl.tariffworkbench.domain.tariff.TariffRow;
import pl.tariffworkbench.domain.tariff.TariffTable;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.text.parse.FigureWithUnitText;

/** Decides which column each figure of a line fills where no heading says: by its unit, or by the number of figures. */
record PastedFigureColumnFinder(TariffTable table, List<Unit> headingUnits) {

    /**
     * One pasted text.
     *
     * @param source its column among the pasted cells
     */
    record PastedFigure(String text, int source) {}

    /** The shape is the row that the line fills, or the one that a new row will resemble. */
    Map<TariffColumn, PastedFigure> place(PastedLine line, int firstColumn, Optional<TariffRow> shape) {
        List<String> texts = line.cells().subList(firstColumn, line.cells().size());
        List<List<String>> readings = line.aligned()
                ? List.of(texts)
                : Stream.of(texts, SpacedLineSplitter.withThousandsJoined(texts))
                        .distinct()
                        .toList();

        List<Map<TariffColumn, PastedFigure>> fitting = new ArrayList<>();
        for (List<String> figures : readings) {
            columnsFor(figures, shape).ifPresent(columns -> {
                Map<TariffColumn, PastedFigure> placed = new LinkedHashMap<>();
                for (int place = 0; place < columns.size(); place++) {
                    placed.put(columns.get(place), new PastedFigure(figures.get(place), firstColumn + place));
                }
                fitting.add(placed);
            });
        }
        if (fitting.size() > 1) {
            throw TariffTablePaste.refusal("paste.thousands", line.text());
        }
        return fitting.stream()
                .findFirst()
                .orElseThrow(() -> TariffTablePaste.refusal(
                        "paste.noFit",
                        line.text(),
                        table.columns().stream().map(TariffColumn::title).toList()));
    }

    private Optional<List<TariffColumn>> columnsFor(List<String> figures, Optional<TariffRow> shape) {
        List<TariffColumn> order = headingUnits.isEmpty()
                ? table.columns()
                : byUnits(headingUnits)
                        .orElseThrow(() -> TariffTablePaste.refusal(
                                "paste.headingUnits",
                                headingUnits.stream().map(Unit::code).toList(),
                                table.columns().stream()
                                        .map(column -> column.unit().code())
                                        .toList()));
        List<TariffColumn> ofShape = order.stream()
                .filter(column -> shape.flatMap(row -> row.cell(column.id())).isPresent())
                .toList();
        List<Unit> ownUnits = figures.stream()
                .flatMap(figure -> FigureWithUnitText.of(figure).flatMap(FigureWithUnitText::unit).stream())
                .toList();
        return byUnits(ownUnits)
                .filter(columns -> columns.size() == figures.size())
                .or(() -> Stream.of(order, ofShape)
                        .filter(columns -> columns.size() == figures.size())
                        .findFirst());
    }

    /** Empty unless the units leave no doubt. */
    private Optional<List<TariffColumn>> byUnits(List<Unit> units) {
        List<TariffColumn> free = new ArrayList<>(table.columns());
        List<TariffColumn> columns = new ArrayList<>();
        for (Unit unit : units) {
            List<TariffColumn> having =
                    free.stream().filter(column -> column.unit() == unit).toList();
            // Columns that share a unit keep their order, if all of them are there.
            long wanted = units.subList(columns.size(), units.size()).stream()
                    .filter(unit::equals)
                    .count();
            if (having.size() != wanted) {
                return Optional.empty();
            }
            columns.add(having.get(0));
            free.remove(having.get(0));
        }
        return Optional.of(columns);
    }
}

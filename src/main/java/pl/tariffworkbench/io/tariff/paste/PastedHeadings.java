package pl.tariffworkbench.io.tariff.paste;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import pl.tariffworkbench.domain.tariff.TariffColumn;
import pl.tariffworkbench.domain.tariff.TariffRow;
import pl.tariffworkbench.domain.tariff.TariffTable;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.io.tariff.paste.PastedFigureColumnFinder.PastedFigure;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.text.parse.FigureWithUnitText;
import pl.tariffworkbench.text.parse.UnitParser;

/** The headings above the pasted line in hand, and the columns that they give its figures. */
final class PastedHeadings {

    private final PastedTableLayout layout;
    private final Texts texts;
    private final PasteRemarks remarks;
    private final List<PastedLine> headings = new ArrayList<>();
    private boolean used;

    PastedHeadings(PastedTableLayout layout, Texts texts, PasteRemarks remarks) {
        this.layout = layout;
        this.texts = texts;
        this.remarks = remarks;
    }

    /** Takes a line that has no figures, if it is a heading. A further table in the same paste brings its own. */
    void offer(PastedLine line) {
        if (isHeading(line)) {
            if (used) {
                headings.clear();
                used = false;
            }
            headings.add(line);
        }
    }

    Map<TariffColumn, PastedFigure> figuresOf(PastedLine line, TariffTable table, Optional<TariffRow> shape) {
        used = true;
        int first = layout.lastLabelColumn() + 1;
        int width = headings.stream()
                .mapToInt(heading -> heading.cells().size())
                .reduce(line.cells().size(), Math::max);
        List<TariffColumnMatcher.Heading> above = IntStream.range(first, line.aligned() ? width : first)
                .mapToObj(column -> new TariffColumnMatcher.Heading(
                        column,
                        headings.stream()
                                .map(heading -> heading.cell(column))
                                .filter(text -> !text.isEmpty())
                                .toList()))
                .toList();
        Map<Integer, TariffColumn> matched = new TariffColumnMatcher(table, texts).match(above);
        if (matched.isEmpty()) {
            List<Unit> units = unitsFor(line.cells().size() - first, table);
            Map<TariffColumn, PastedFigure> placed =
                    new PastedFigureColumnFinder(table, units).place(line, first, shape);
            if (table.columns().size() > 1
                    && units.isEmpty()
                    && placed.values().stream()
                            .noneMatch(figure -> FigureWithUnitText.of(figure.text())
                                    .flatMap(FigureWithUnitText::unit)
                                    .isPresent())) {
                remarks.add(Message.of(
                        "paste.remark.byOrder",
                        table.columns().stream().map(TariffColumn::title).toList()));
            }
            return placed;
        }

        Map<TariffColumn, PastedFigure> figures = new LinkedHashMap<>();
        for (TariffColumnMatcher.Heading heading : above) {
            TariffColumn column = matched.get(heading.column());
            if (column != null) {
                figures.put(column, new PastedFigure(line.cell(heading.column()), heading.column()));
            } else if (FigureWithUnitText.of(line.cell(heading.column())).isPresent()) {
                remarks.add(Message.of(
                        "paste.remark.columnLeftOut",
                        heading.text().isEmpty() ? String.valueOf(heading.column() + 1) : heading.text()));
            }
        }
        return figures;
    }

    /** None where only the first headings give one and the line fills every column, since the order then decides. */
    private List<Unit> unitsFor(int figures, TariffTable table) {
        List<Unit> units = headings.stream()
                .filter(heading -> !heading.aligned())
                .flatMap(heading -> UnitParser.bracketedIn(heading.text()).stream())
                .toList();
        List<Unit> ofTable = table.columns().stream().map(TariffColumn::unit).toList();
        boolean onlyTheFirst = units.size() < ofTable.size()
                && ofTable.subList(0, units.size()).equals(units);
        return onlyTheFirst && figures >= ofTable.size() ? List.of() : units;
    }

    /** A line with one text is a caption, unless it holds the units of a heading copied from a PDF. */
    private boolean isHeading(PastedLine line) {
        return line.aligned()
                ? line.cells().stream().skip(layout.lastLabelColumn() + 1L).anyMatch(cell -> !cell.isEmpty())
                        && line.cells().stream().distinct().count() > 1
                        && !line.hasFigureAfter(layout.lastLabelColumn())
                : !UnitParser.bracketedIn(line.text()).isEmpty();
    }
}

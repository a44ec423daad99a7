package pl.tariffworkbench.io.tariff.paste;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.tariff.TariffColumn;
import pl.tariffworkbench.domain.tariff.TariffRow;
import pl.tariffworkbench.domain.tariff.TariffTable;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.io.tariff.paste.PastedFigureColumnFinder.PastedFigure;
import pl.tariffworkbench.io.tariff.paste.TariffColumnHeadingMatcher.Heading;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.text.parse.ParsedNumberAndUnit;
import pl.tariffworkbench.text.parse.UnitParser;

/** Collects the heading lines above the current pasted line, and uses them to assign its figures to columns. */
final class PastedHeadings {

    private final PastedTableLayout layout;
    private final Texts texts;
    private final TariffPasteRemarks remarks;
    private final List<PastedLine> headings = new ArrayList<>();
    private boolean used;

    PastedHeadings(PastedTableLayout layout, Texts texts, TariffPasteRemarks remarks) {
        this.layout = layout;
        this.texts = texts;
        this.remarks = remarks;
    }

    /** Keeps a line without figures if it is a heading. A further table in the same paste replaces the headings. */
    void addIfHeading(PastedLine line) {
        if (isHeading(line)) {
            if (used) {
                headings.clear();
                used = false;
            }
            headings.add(line);
        }
    }

    List<PastedFigure> figuresOf(PastedLine line, TariffTable table, Optional<TariffRow> exampleRow) {
        used = true;
        int first = layout.lastLabelColumn() + 1;
        int width = headings.stream()
                .mapToInt(heading -> heading.cells().size())
                .reduce(line.cells().size(), Math::max);
        List<Heading> above = IntStream.range(first, line.aligned() ? width : first)
                .mapToObj(this::headingOf)
                .toList();
        Map<Integer, TariffColumn> matched = new TariffColumnHeadingMatcher(table, texts).match(above);
        if (matched.isEmpty()) {
            List<String> printed = line.cells().subList(first, line.cells().size());
            List<Unit> units = unitsFor(printed.size(), table);
            boolean hasOwnUnits = !PastedFigureColumnFinder.unitsIn(printed).isEmpty();
            if (table.columns().size() > 1 && units.isEmpty() && !hasOwnUnits) {
                remarks.add(Message.of(
                        "paste.remark.byOrder",
                        table.columns().stream().map(TariffColumn::title).toList()));
            }
            return new PastedFigureColumnFinder(table, units).place(line, first, exampleRow);
        }

        List<PastedFigure> figures = new ArrayList<>();
        for (Heading heading : above) {
            TariffColumn column = matched.get(heading.column());
            String text = line.cell(heading.column());
            if (column != null) {
                figures.add(new PastedFigure(column, text, heading.column()));
            } else if (ParsedNumberAndUnit.isNumber(text)) {
                String name = heading.text().isEmpty() ? String.valueOf(heading.column() + 1) : heading.text();
                remarks.add(Message.of("paste.remark.columnLeftOut", name));
            }
        }
        return figures;
    }

    private Heading headingOf(int column) {
        Stream<String> lines = headings.stream().map(heading -> heading.cell(column));
        return new Heading(column, lines.filter(text -> !text.isEmpty()).toList());
    }

    /**
     * The units in headings copied from a PDF. None if only the first columns have one and the line fills every column,
     * since the order then decides.
     */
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
                        && !layout.hasFigures(line)
                : !UnitParser.bracketedIn(line.text()).isEmpty();
    }
}

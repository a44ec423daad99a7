package pl.tariffworkbench.io.document.matching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import pl.tariffworkbench.analysis.document.PrintedCell;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.io.document.matching.SingleAreaPrintedSubtable.Column;
import pl.tariffworkbench.io.document.tables.PrintedCellTextPatterns;
import pl.tariffworkbench.io.tariff.paste.TariffAreaNameMatcher;
import pl.tariffworkbench.io.tariff.paste.TariffColumnHeadingMatcher.Heading;
import pl.tariffworkbench.io.tariff.paste.TariffRowNameMatcher;
import pl.tariffworkbench.text.parse.ParsedNumberAndUnit;
import pl.tariffworkbench.text.parse.UnitParser;

/** Cuts a printed table wherever its headings, its units or its tariff area change. */
final class PrintedTableSplitter {

    private record Section(List<List<String>> columns, Optional<String> area) {}

    private final OrientedPrintedTable table;
    private final List<String> caption;
    private final String clause;
    private final Map<Section, List<List<PrintedCell>>> sections = new LinkedHashMap<>();
    private final List<List<String>> headings = new ArrayList<>();
    private Optional<String> area;
    private boolean inBody;

    PrintedTableSplitter(OrientedPrintedTable table, List<String> caption, Optional<String> area, String clause) {
        this.table = table;
        this.caption = caption;
        this.area = area;
        this.clause = clause;
        table.textsOf(table.rows().get(0)).forEach(column -> headings.add(new ArrayList<>()));
    }

    List<SingleAreaPrintedSubtable> split() {
        table.rows().forEach(this::readRow);
        List<SingleAreaPrintedSubtable> parts = new ArrayList<>();
        sections.forEach((section, rows) -> columnsByArea(section, rows)
                .forEach((named, columns) -> parts.add(part(section, rows, columns, named))));
        parts.removeIf(part -> part.cells().noneMatch(cell -> ParsedNumberAndUnit.isNumber(cell.text())));
        return parts;
    }

    private void readRow(List<PrintedCell> row) {
        String name = table.nameOf(row);
        List<String> texts = table.textsOf(row);
        List<String> distinct = row.stream()
                .map(PrintedCell::text)
                .filter(text -> !text.isEmpty())
                .distinct()
                .toList();
        Optional<String> named = Lists.only(distinct).flatMap(TariffAreaNameMatcher::inSentence);
        boolean hasUnits =
                texts.stream().anyMatch(text -> UnitParser.inHeading(text).isPresent());
        boolean repeatsHeadings =
                !name.isEmpty() && name.equals(table.nameOf(table.rows().get(0)));

        if (named.isPresent()) {
            area = named;
        } else if (texts.stream().anyMatch(ParsedNumberAndUnit::isNumberOrBlankMark) && !isHeadingOfYears(row)) {
            addToBody(row);
        } else if (distinct.equals(List.of(name)) && !hasUnits) {
            // A line such as "Dla gazu wysokometanowego E" only names the rows under it.
            return;
        } else if (!inBody) {
            addHeadings(texts);
        } else if (texts.stream().allMatch(text -> text.isEmpty() || isUnitAlone(text))) {
            replaceUnits(texts);
        } else if (repeatsHeadings || (hasUnits && !OrientedPrintedTable.isRowName(name))) {
            headings.forEach(List::clear);
            inBody = false;
            addHeadings(texts);
        } else {
            addToBody(row);
        }
    }

    private boolean isHeadingOfYears(List<PrintedCell> row) {
        return !inBody
                && !OrientedPrintedTable.isRowName(table.nameOf(row))
                && table.textsOf(row).stream()
                        .filter(ParsedNumberAndUnit::isNumberOrBlankMark)
                        .allMatch(text -> text.matches("20[0-9]{2}|[-–]"));
    }

    private void addToBody(List<PrintedCell> row) {
        inBody = true;
        String text = table.areaOf(row);
        if (!text.isEmpty()) {
            area = TariffAreaNameMatcher.inSentence(text).or(() -> Optional.of(TariffAreaNameMatcher.asName(text)));
        }
        List<List<String>> columns = headings.stream().map(List::copyOf).toList();
        Section section = new Section(columns, areaOf(table.nameOf(row)));
        sections.computeIfAbsent(section, unused -> new ArrayList<>()).add(row);
    }

    /** The area of a group's row. An area code at the end of its name overrides an area that was named further up. */
    private Optional<String> areaOf(String group) {
        return TariffRowNameMatcher.areaCodeOf(group)
                .map(code -> area.flatMap(named -> TariffAreaNameMatcher.among(List.of(named), code))
                        .orElse(code))
                .or(() -> area);
    }

    private void addHeadings(List<String> texts) {
        for (int column = 0; column < texts.size(); column++) {
            if (!texts.get(column).isEmpty() && !headings.get(column).contains(texts.get(column))) {
                headings.get(column).add(texts.get(column));
            }
        }
    }

    private void replaceUnits(List<String> texts) {
        for (int column = 0; column < texts.size(); column++) {
            if (!texts.get(column).isEmpty()) {
                headings.get(column).replaceAll(line -> line.replaceAll(" ?\\[.*?]", ""));
                headings.get(column).removeIf(line -> line.isEmpty() || isUnitAlone(line));
            }
        }
        addHeadings(texts);
    }

    private static boolean isUnitAlone(String text) {
        return text.matches("\\[.*]") || UnitParser.parse(text).isPresent();
    }

    /** The columns that hold figures. Several areas may stand side by side, each over its own. */
    private Map<Optional<String>, List<Integer>> columnsByArea(Section section, List<List<PrintedCell>> rows) {
        List<List<String>> texts =
                Lists.transposed(rows.stream().map(table::textsOf).toList());
        Map<Optional<String>, List<Integer>> byArea = new LinkedHashMap<>();
        for (int column = 0; column < texts.size(); column++) {
            if (texts.get(column).stream().anyMatch(ParsedNumberAndUnit::isNumberOrBlankMark)) {
                Optional<String> named = areaIn(section.columns().get(column)).or(section::area);
                byArea.computeIfAbsent(named, unused -> new ArrayList<>()).add(column);
            }
        }
        return byArea;
    }

    /** The area that a column's headings name: in a phrase, or alone under a heading that means "area". */
    private static Optional<String> areaIn(List<String> headings) {
        String above = "";
        for (String line : headings) {
            Optional<String> named = TariffAreaNameMatcher.inSentence(line);
            if (named.isPresent() || (TariffAreaNameMatcher.isHeading(above) && line.matches("\\p{L}+"))) {
                return named.or(() -> Optional.of(TariffAreaNameMatcher.asName(line)));
            }
            above = line;
        }
        return Optional.empty();
    }

    private SingleAreaPrintedSubtable part(
            Section section, List<List<PrintedCell>> rows, List<Integer> columns, Optional<String> named) {
        List<Column> headed = columns.stream()
                .map(section.columns()::get)
                .map(lines -> new Column(lines, new Heading(0, lines).unit().or(this::unitInCaption)))
                .toList();
        return new SingleAreaPrintedSubtable(
                headed, rows.stream().map(row -> rowOf(row, columns)).toList(), named, clause);
    }

    private Optional<Unit> unitInCaption() {
        return Lists.only(caption.stream()
                .flatMap(line -> UnitParser.inHeading(line.replaceFirst("[.:]$", "")).stream())
                .distinct()
                .toList());
    }

    private SingleAreaPrintedSubtable.Row rowOf(List<PrintedCell> row, List<Integer> columns) {
        boolean namesArea = table.areaColumn().equals(OptionalInt.of(table.nameColumn()));
        return new SingleAreaPrintedSubtable.Row(
                namesArea ? groupInCaption() : table.nameOf(row),
                columns.stream()
                        .map(column -> row.get(table.firstFigureColumn() + column))
                        .toList(),
                row.stream()
                        .filter(cell -> !ParsedNumberAndUnit.isNumberOrBlankMark(cell.text()))
                        .flatMap(cell -> UnitParser.parse(cell.text()).stream())
                        .findFirst());
    }

    /** The last group that the caption names; empty if there is none. */
    private String groupInCaption() {
        return caption.stream()
                .flatMap(line -> Arrays.stream(line.split("[,.:]?( |$)", -1)))
                .filter(PrintedCellTextPatterns::isGroupName)
                .reduce("", (earlier, later) -> later);
    }
}

package pl.tariffworkbench.io.document.matching;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import pl.tariffworkbench.analysis.document.PageRegion;
import pl.tariffworkbench.analysis.document.PrintedCell;
import pl.tariffworkbench.analysis.editing.EnteredCellValue;
import pl.tariffworkbench.analysis.editing.TariffAreaEdits;
import pl.tariffworkbench.analysis.editing.TariffCellEdits;
import pl.tariffworkbench.domain.distribution.TariffAreas;
import pl.tariffworkbench.domain.tariff.TariffCell;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffTable;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.tariff.VersionChange;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.RefusalException;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.document.matching.VersionWithImportedTable.Figure;
import pl.tariffworkbench.io.tariff.paste.TariffGroupAdder;
import pl.tariffworkbench.io.tariff.paste.TariffRowNameMatcher;
import pl.tariffworkbench.text.TextShortener;
import pl.tariffworkbench.text.parse.NumberParser;
import pl.tariffworkbench.text.parse.ParsedNumberAndUnit;

/**
 * Puts the figures of a matched table into a version, as printed ones with their page and clause. What the table does not
 * print stays as it is. A figure that cannot be read is flagged, and does not stop the others.
 */
final class PrintedTableImporter {

    /** Twin groups, such as W-1.1 and W-1.2 or W-7A and W-7B, differ only in this ending. */
    private static final Pattern TWIN_ENDING = Pattern.compile("(\\.[0-9]+|(?<=[0-9])[A-Z])(_[A-Z]{2})?$");

    private static final Pattern DECIMAL_DOT = Pattern.compile("0\\.[0-9]+|[0-9]+\\.([0-9]{1,2}|[0-9]{4,})");

    private static final Pattern DECIMAL_COMMA =
            Pattern.compile(DECIMAL_DOT.pattern().replace("\\.", ","));

    private static final int LONGEST_QUOTE = 45;

    private final PrintedTableMatch match;
    private final String tableId;
    private final TariffCellEdits edits;
    private final ImportedFigureChecks checks;
    private final NumberParser numbers;
    private final Map<TariffCellAddress, Figure> figures = new HashMap<>();
    private final List<Message> warnings = new ArrayList<>();
    private final List<Message> remarks = new ArrayList<>();
    private final List<String> rowsAdded = new ArrayList<>();
    private final List<String> rowsLeftOut = new ArrayList<>();
    private TariffVersion version;
    private Optional<String> lastRow = Optional.empty();

    private PrintedTableImporter(TariffVersion version, PrintedTableMatch match, DocumentImportReviewState.Base base) {
        this.version = version;
        this.match = match;
        tableId = match.table().orElseThrow();
        edits = base.edits();
        checks = new ImportedFigureChecks(base.parent(), base.texts());
        numbers = new NumberParser(prints(match, DECIMAL_DOT) && !prints(match, DECIMAL_COMMA) ? "." : ",");
    }

    private static boolean prints(PrintedTableMatch match, Pattern figure) {
        return match.part().cells().map(PrintedCell::text).anyMatch(figure.asMatchPredicate());
    }

    static VersionWithImportedTable fill(
            TariffVersion version, PrintedTableMatch match, DocumentImportReviewState.Base base) {
        if (match.table().isEmpty()) {
            return new VersionWithImportedTable(version, Map.of(), List.of(), List.of());
        }
        try {
            return new PrintedTableImporter(version, match, base).fill();
        } catch (RefusalException refused) {
            return new VersionWithImportedTable(
                    version, Map.of(), List.of(refused.refusal().message()), List.of());
        }
    }

    private VersionWithImportedTable fill() {
        enterTable();
        List<SingleAreaPrintedSubtable.Row> rows = match.part().rows();
        for (int index = 0; index < rows.size() && !match.columns().isEmpty(); index++) {
            fillRow(index);
        }
        match.corrections().forEach(this::correct);
        citeTable();
        return new VersionWithImportedTable(version, Map.copyOf(figures), finishWarnings(), finishRemarks());
    }

    private void enterTable() {
        Optional<String> area = TariffAreas.areaOf(tableId);
        if (version.table(tableId).isEmpty()) {
            String name =
                    area.orElseThrow(() -> new RefusalException("", "", Message.of("document.warning.chooseArea")));
            version = new TariffAreaEdits(version).add(name);
            remarks.add(Message.of("paste.remark.areasAdded", name));
        }
        if (area.isPresent()
                && match.part().area().isEmpty()
                && !match.columns().isEmpty()) {
            warnings.add(Message.of("document.warning.noArea", area.get()));
        }
    }

    private void fillRow(int index) {
        SingleAreaPrintedSubtable.Row row = match.part().rows().get(index);
        TariffRowNameMatcher names = new TariffRowNameMatcher(version, table());
        for (String name : names.namesIn(row.name())) {
            String quoted = TextShortener.cut(name, LONGEST_QUOTE);
            Optional<String> id = names.idOfSameOrSimilar(name).or(() -> addRow(name, index));
            if (id.isEmpty()) {
                rowsLeftOut.add("“" + quoted + "”");
                continue;
            }
            lastRow = id;
            boolean bySimilarName = names.idOf(name).isEmpty() && !rowsAdded.contains(id.get());
            match.columns().forEach((printed, column) -> {
                TariffCellAddress address = new TariffCellAddress(tableId, id.get(), column);
                importFigure(address, index, printed);
                if (bySimilarName) {
                    flag(address, Message.of("document.doubt.similarName", quoted));
                }
            });
        }
    }

    private Optional<String> addRow(String printedName, int index) {
        if (!table().openRows() || !TariffRowNameMatcher.looksLikeGroup(printedName)) {
            return Optional.empty();
        }
        String name = TariffRowNameMatcher.withoutAreaCode(printedName).replaceAll(" ?[-–] ?", "-");
        Map<Integer, String> filled = new HashMap<>(match.columns());
        filled.keySet()
                .removeIf(printed ->
                        !ParsedNumberAndUnit.isNumber(sourceOf(index, printed).text()));
        version = TariffGroupAdder.add(version, table(), name, Set.copyOf(filled.values()));
        // Rows keep the printed order, so that the grid is easy to compare with the page.
        lastRow.ifPresent(previous -> version = TariffGroupAdder.placeAfter(version, name, previous));
        rowsAdded.add(name);
        return Optional.of(name);
    }

    /**
     * The cell that holds a row's figure. In an unruled table, an empty cell under a twin group's rate shares that
     * rate.
     */
    private PrintedCell sourceOf(int index, int printed) {
        List<SingleAreaPrintedSubtable.Row> rows = match.part().rows();
        PrintedCell own = rows.get(index).cells().get(printed);
        if (!own.text().isEmpty()
                || index == 0
                || !areTwins(rows.get(index - 1).name(), rows.get(index).name())) {
            return own;
        }
        PrintedCell above = sourceOf(index - 1, printed);
        return ParsedNumberAndUnit.isNumber(above.text()) ? above : own;
    }

    private static boolean areTwins(String one, String other) {
        String stem = TWIN_ENDING.matcher(one).replaceFirst("");
        return !one.equals(other) && stem.equals(TWIN_ENDING.matcher(other).replaceFirst(""));
    }

    private void importFigure(TariffCellAddress address, int index, int printed) {
        SingleAreaPrintedSubtable.Row row = match.part().rows().get(index);
        PrintedCell source = sourceOf(index, printed);
        if (match.corrections().containsKey(address)) {
            return;
        }
        if (source.text().isEmpty()) {
            if (version.cell(address).filter(cell -> cell.page() == 0).isPresent()) {
                figures.putIfAbsent(address, new Figure(source.place(), List.of(Message.of("document.doubt.empty"))));
            }
            return;
        }
        Optional<ParsedNumberAndUnit> figure = ParsedNumberAndUnit.of(source.text());
        Optional<EnteredCellValue> input = ParsedNumberAndUnit.isBlankMark(source.text())
                ? Optional.of(new EnteredCellValue.Blank())
                : figure.flatMap(found -> numbers.parse(found.number()).found())
                        .map(number -> new EnteredCellValue.Given(Value.of(number)));
        if (input.isEmpty()) {
            figures.putIfAbsent(address, new Figure(source.place(), List.of()));
            flag(address, Message.of("document.doubt.unreadable", TextShortener.cut(source.text(), LONGEST_QUOTE)));
        } else if (figures.containsKey(address)) {
            TariffVersion again = edits.put(version, address, input.get());
            if (!VersionChange.same(version.cell(address), again.cell(address))) {
                flag(address, Message.of("document.doubt.twice", source.text()));
            }
        } else {
            put(address, input.get(), source.place(), match.part().clause());
            Optional<Unit> unit = figure.flatMap(ParsedNumberAndUnit::unit)
                    .or(row::unit)
                    .or(() -> match.part().unitOf(printed));
            version.cell(address)
                    .flatMap(cell -> checks.ofUnit(unit, cell.unit()))
                    .ifPresent(doubt -> flag(address, doubt));
            if (!source.equals(row.cells().get(printed))) {
                flag(address, Message.of("document.doubt.twin"));
            } else if (source.inferred()) {
                flag(address, Message.of("document.doubt.merged"));
            }
        }
    }

    /** A correction for a row that the table no longer has is ignored. */
    private void correct(TariffCellAddress address, PrintedTableMatch.Correction correction) {
        if (table().row(address.row()).isPresent()) {
            correction.input().ifPresent(input -> put(address, input, correction.place(), correction.clause()));
        }
    }

    private void put(TariffCellAddress address, EnteredCellValue input, PageRegion place, String clause) {
        Optional<TariffCell> was = version.cell(address);
        version = edits.put(version, address, input);
        Optional<TariffCell> cell = version.cell(address);
        Value value = cell.map(TariffCell::value).orElse(null);
        if (value != null) {
            version = version.withCell(address, cell.orElseThrow().printed(value, place.page()));
            version = clause.isEmpty() ? version : TariffCellEdits.cite(version, List.of(address), clause);
        }
        boolean isNewRow = rowsAdded.contains(address.row());
        Optional<Message> doubt = isNewRow ? Optional.empty() : checks.ofChange(address, was, cell);
        figures.put(address, new Figure(place, doubt.stream().toList()));
    }

    private void flag(TariffCellAddress address, Message doubt) {
        figures.computeIfPresent(address, (unused, figure) -> figure.with(doubt));
    }

    /** The table cites the clause that all its figures now cite, if there is just one. */
    private void citeTable() {
        TariffTable table = table();
        List<String> clauses = table.rows().stream()
                .flatMap(row -> row.cells().values().stream())
                .filter(cell -> cell.value() != null)
                .map(TariffCell::clause)
                .distinct()
                .toList();
        if (clauses.size() == 1 && !figures.isEmpty()) {
            version = version.withTable(new TariffTable(
                    table.id(), table.title(), clauses.get(0), table.openRows(), table.columns(), table.rows()));
        }
    }

    private List<Message> finishWarnings() {
        if (!match.guessed().isEmpty()) {
            warnings.add(Message.of("document.warning.guessed"));
        }
        if (!rowsLeftOut.isEmpty()) {
            warnings.add(Message.of("paste.remark.linesLeftOut", rowsLeftOut));
        }
        return warnings;
    }

    private List<Message> finishRemarks() {
        if (!rowsAdded.isEmpty()) {
            remarks.add(Message.of("paste.remark.rowsAdded", rowsAdded));
        }
        long untouched = version.addresses().stream()
                .filter(address -> address.table().equals(tableId) && !figures.containsKey(address))
                .filter(address -> version.cell(address).orElseThrow().page() == 0)
                .count();
        if (untouched > 0 && !figures.isEmpty()) {
            remarks.add(Message.of("document.remark.untouched", untouched));
        }
        return remarks;
    }

    private TariffTable table() {
        return version.table(tableId).orElseThrow();
    }
}

package pl.tariffworkbench.analysis.editing;

import static pl.tariffworkbench.analysis.editing.EditRefusals.checkRoom;
import static pl.tariffworkbench.analysis.editing.EditRefusals.refusal;
import static pl.tariffworkbench.domain.value.Lists.plus;
import static pl.tariffworkbench.domain.value.Lists.without;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pl.tariffworkbench.analysis.FormulaTargetRules;
import pl.tariffworkbench.domain.calculation.Figures;
import pl.tariffworkbench.domain.distribution.TariffAreas;
import pl.tariffworkbench.domain.formula.FormulaName;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.domain.tariff.TariffCell;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffColumn;
import pl.tariffworkbench.domain.tariff.TariffRow;
import pl.tariffworkbench.domain.tariff.TariffTable;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.LenientNameMatcher;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.RefusalException;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.domain.value.Value;

/** Adds, changes and removes the tables, columns and general figures that a version has for its formulas. */
public record OwnTableAndColumnEdits(TariffVersion version) {

    /** The field that a refusal of a table's rows points at. */
    public static final String ROWS = "rows";

    /** The changed version, and a cell of the figure or column that was added or changed. */
    public record Placed(TariffVersion version, TariffCellAddress cell) {}

    private static final String GAS_DAY_START = "gas-day-start";

    /** Whether only formulas read the table, so that it may be renamed or removed. Built-in rules read the others. */
    public boolean isOwn(TariffTable table) {
        return isOwn(table.id()) && !table.id().equals(Figures.GENERAL);
    }

    /** Whether only formulas read the cell's general figure or, in any other table, its column. */
    public boolean isOwn(TariffCellAddress cell) {
        return cell.table().equals(Figures.GENERAL)
                ? isOwn(cell.row()) && !cell.row().equals(GAS_DAY_START)
                : isOwn(cell.column());
    }

    /** The details of the general figure or the column that holds the cell. */
    public NewFigureOrColumnDetails definitionAt(TariffCellAddress cell) {
        TariffTable table = version.table(cell.table()).orElseThrow();
        TariffColumn column = table.column(cell.column()).orElseThrow();
        Optional<TariffCell> figure = version.cell(cell);
        String clause = version.cite(figure.map(TariffCell::clause).orElse(""));
        if (table.id().equals(Figures.GENERAL)) {
            TariffRow row = table.row(cell.row()).orElseThrow();
            Unit unit = figure.map(TariffCell::unit).orElse(Unit.NONE);
            return new NewFigureOrColumnDetails(row.title(), row.symbol(), column.type(), unit, clause);
        }
        return new NewFigureOrColumnDetails(column.title(), column.symbol(), column.type(), column.unit(), clause);
    }

    /** With no value, the figure is unknown. */
    public Placed addFigure(NewFigureOrColumnDetails figure, Optional<BigDecimal> value) {
        checkSymbol(figure.symbol());
        TariffTable general = version.table(Figures.GENERAL)
                .filter(table -> table.column(Figures.VALUE).isPresent())
                .orElseThrow(() -> refusal("formula.edit.noGeneral"));
        checkRoom(general.rows(), TariffTable.MOST_ROWS);

        String id = IdAndSymbolGenerator.ownId(
                figure.title(), taken -> general.row(taken).isPresent());
        TariffCell unknown = unknown(figure);
        TariffCell cell = value.map(number -> unknown.edited(Value.of(number))).orElse(unknown);
        TariffRow row = new TariffRow(id, figure.title(), figure.symbol(), Map.of(Figures.VALUE, cell));
        TariffVersion added = version.withTable(general.withRows(plus(general.rows(), row)));
        TariffCellAddress address = new TariffCellAddress(Figures.GENERAL, id, Figures.VALUE);
        return new Placed(TariffCellEdits.cite(added, List.of(address), figure.clause()), address);
    }

    /** Adds a column, whose numbers start unknown. A column added to one area's rates is added to every area's. */
    public Placed addColumn(TariffTable table, NewFigureOrColumnDetails figure) {
        checkSymbol(figure.symbol());
        checkRoom(table.columns(), TariffTable.MOST_COLUMNS);
        String id = IdAndSymbolGenerator.ownId(
                figure.title(), taken -> table.column(taken).isPresent());
        TariffColumn column =
                new TariffColumn(id, figure.title(), figure.type(), figure.unit(), figure.symbol(), List.of());

        UnaryOperator<TariffRow> filling =
                row -> figure.type() == TariffColumn.Type.NUMBER ? row.withCell(id, unknown(figure)) : row;
        TariffVersion widened = version.withEachTable(
                linkedTables(table),
                each -> each.withColumns(plus(each.columns(), column)).withEachRow(filling));
        String firstRow = table.rows().isEmpty() ? "" : table.rows().get(0).id();
        return new Placed(
                TariffCellEdits.cite(widened, cellsOf(table, id), figure.clause()),
                new TariffCellAddress(table.id(), firstRow, id));
    }

    /** Adds a table with these rows and its first column. */
    public Placed addTable(
            BilingualText title, List<TariffRow> rows, boolean openRows, NewFigureOrColumnDetails firstColumn) {
        checkRoom(version.tables(), TariffVersion.MOST_TABLES);
        Set<String> names =
                rows.stream().map(row -> LenientNameMatcher.fold(row.id())).collect(Collectors.toSet());
        if (rows.isEmpty() || names.size() < rows.size() || rows.size() > TariffTable.MOST_ROWS) {
            throw new RefusalException("", ROWS, Message.of("formula.edit.rows", TariffTable.MOST_ROWS));
        }
        String id =
                IdAndSymbolGenerator.ownId(title, taken -> version.table(taken).isPresent());
        TariffTable table = new TariffTable(id, title, "", openRows, List.of(), rows)
                .withEachRow(row -> new TariffRow(row.id(), row.title(), "", Map.of()));
        return new OwnTableAndColumnEdits(version.plusTable(table)).addColumn(table, firstColumn);
    }

    /** Changes a general figure or a column. A new unit converts no numbers; a new symbol is renamed in formulas. */
    public TariffVersion change(TariffCellAddress cell, NewFigureOrColumnDetails figure) {
        NewFigureOrColumnDetails old = definitionAt(cell);
        if (!figure.symbol().equals(old.symbol())) {
            checkSymbol(figure.symbol());
        }
        TariffTable table = version.table(cell.table()).orElseThrow();
        boolean general = table.id().equals(Figures.GENERAL);
        TariffVersion changed = general
                ? version.withTable(table.withRow(cell.row(), figure::applyTo))
                : version.withEachTable(linkedTables(table), each -> each.withColumn(cell.column(), figure::applyTo));

        List<TariffCellAddress> cells = general ? List.of(cell) : cellsOf(table, cell.column());
        if (figure.unit() != old.unit()) {
            changed = TariffCellEdits.map(changed, cells, each -> each.withUnit(figure.unit()));
        }
        if (!figure.clause().equals(old.clause())) {
            changed = TariffCellEdits.cite(changed, cells, figure.clause());
        }
        return changed.withFormulas(
                changed.formulas().renaming(old.symbol(), figure.symbol(), rule -> namesFigure(rule, old.symbol())));
    }

    /** Removes the general figure or the column that holds the cell. */
    public TariffVersion remove(TariffCellAddress cell) {
        TariffTable table = version.table(cell.table()).orElseThrow();
        if (table.id().equals(Figures.GENERAL)) {
            return version.withTable(
                    table.withRows(without(table.rows(), row -> row.id().equals(cell.row()))));
        }
        if (table.columns().size() == 1) {
            throw refusal("formula.edit.lastColumn");
        }
        return version.withEachTable(linkedTables(table), each -> each.withoutColumn(cell.column()));
    }

    public TariffVersion remove(TariffTable table) {
        return version.withTables(without(version.tables(), each -> each.id().equals(table.id())));
    }

    private boolean isOwn(String id) {
        return id.startsWith(IdAndSymbolGenerator.OWN_PREFIX)
                || !version.family().hasBuiltInRules();
    }

    /** Whether the symbol means a figure in the rule's formulas. False where an input with that symbol shadows it. */
    private boolean namesFigure(String rule, String symbol) {
        return new FormulaTargetRules(version)
                .vocabularyOf(rule)
                .meaningOf(symbol)
                .filter(name -> name instanceof FormulaName.General || name instanceof FormulaName.Column)
                .isPresent();
    }

    /** The symbol must be free in the family's main rule, and in each rule that has or may need formulas. */
    private void checkSymbol(String symbol) {
        FormulaTargetRules rules = new FormulaTargetRules(version);
        Stream<String> mainRule = rules.all().stream().limit(1).map(Rule::id);
        Stream<String> inUse =
                Stream.of(Stream.of(""), mainRule, version.formulas().ruleIds()).flatMap(ids -> ids);
        TitleAndSymbolValidator.checkSymbol(symbol, inUse.distinct().map(rules::vocabularyOf));
    }

    private List<TariffTable> linkedTables(TariffTable table) {
        return TariffAreas.areaOf(table.id()).isPresent() ? new TariffAreas(version).rateTables() : List.of(table);
    }

    private List<TariffCellAddress> cellsOf(TariffTable table, String column) {
        return linkedTables(table).stream()
                .flatMap(each -> each.addressesIn(column).stream())
                .toList();
    }

    private static TariffCell unknown(NewFigureOrColumnDetails figure) {
        return TariffCell.unknown(figure.unit(), "", null);
    }
}

package pl.tariffworkbench.domain.distribution;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.tariff.FigureProvenance;
import pl.tariffworkbench.domain.tariff.OwnRuleAndFormulaDefinitions;
import pl.tariffworkbench.domain.tariff.TariffCell;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffColumn;
import pl.tariffworkbench.domain.tariff.TariffRow;
import pl.tariffworkbench.domain.tariff.TariffTable;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.tariff.Validity;
import pl.tariffworkbench.domain.tariff.VersionOperatorAndStatus;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Refusal;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.testing.Fixtures;

/** A copy of wsg-2013 changed only in the ways that a user can: cell values, rows, and the units of columns. */
final class EditedDistributionVersion {

    static final String ID = "mine";

    private TariffVersion version;

    EditedDistributionVersion() {
        TariffVersion shipped = Fixtures.version("wsg-2013");
        Validity undated = new Validity(null, null, FigureProvenance.UNKNOWN, null);
        version = new TariffVersion(
                ID,
                shipped.family(),
                "Mine",
                shipped.title(),
                undated,
                shipped.id(),
                shipped.tables(),
                VersionOperatorAndStatus.DRAFT,
                OwnRuleAndFormulaDefinitions.NONE);
    }

    EditedDistributionVersion value(String table, String row, String column, String number) {
        TariffCellAddress address = new TariffCellAddress(table, row, column);
        version =
                version.withCell(address, version.cell(address).orElseThrow().edited(Value.of(new BigDecimal(number))));
        return this;
    }

    EditedDistributionVersion unit(String table, Unit unit, String... columns) {
        for (String column : columns) {
            cells(
                    table,
                    column,
                    cell -> new TariffCell(cell.value(), unit, cell.clause(), cell.provenance(), cell.note()));
            TariffTable old = table(table);
            List<TariffColumn> changed = old.columns().stream()
                    .map(each -> each.id().equals(column)
                            ? new TariffColumn(column, each.title(), each.type(), unit, each.symbol(), each.choices())
                            : each)
                    .toList();
            version = version.withTable(
                    new TariffTable(table, old.title(), old.clause(), old.openRows(), changed, old.rows()));
        }
        return this;
    }

    EditedDistributionVersion cells(String table, String column, UnaryOperator<TariffCell> change) {
        return rows(
                table,
                table(table).rows().stream()
                        .map(row -> row.cell(column)
                                .map(change)
                                .map(cell -> row.withCell(column, cell))
                                .orElse(row))
                        .toList());
    }

    /** Adds a group with the bands and rates of another. */
    EditedDistributionVersion group(String id, String like) {
        for (String table : List.of(DistributionTariff.GROUPS, DistributionTariff.RATES)) {
            TariffRow row = new TariffRow(
                    id,
                    BilingualText.verbatim(id),
                    "",
                    table(table).row(like).orElseThrow().cells());
            rows(
                    table,
                    Stream.concat(table(table).rows().stream(), Stream.of(row)).toList());
        }
        return this;
    }

    EditedDistributionVersion keeping(String table, Predicate<String> rowId) {
        return rows(
                table,
                table(table).rows().stream().filter(row -> rowId.test(row.id())).toList());
    }

    Calculator calculator() {
        return Fixtures.CALCULATOR.withLibrary(Fixtures.LIBRARY.with(version));
    }

    Outcome.Settled settled(String rule, String fields) {
        return Fixtures.settled(item(rule, fields), calculator());
    }

    Refusal refused(String rule, String fields) {
        return Fixtures.refused(item(rule, fields), calculator());
    }

    static Item item(String rule, String fields) {
        return Fixtures.item("'rule': 'distribution.%s', 'tariff': '%s', %s".formatted(rule, ID, fields));
    }

    private EditedDistributionVersion rows(String table, List<TariffRow> rows) {
        version = version.withTable(table(table).withRows(rows));
        return this;
    }

    private TariffTable table(String id) {
        return version.table(id).orElseThrow();
    }
}

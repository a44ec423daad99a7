package pl.tariffworkbench.analysis.compare;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import pl.tariffworkbench.domain.tariff.FigureProvenance;
import pl.tariffworkbench.domain.tariff.OwnRuleAndFormulaDefinitions;
import pl.tariffworkbench.domain.tariff.TariffCell;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffColumn;
import pl.tariffworkbench.domain.tariff.TariffRow;
import pl.tariffworkbench.domain.tariff.TariffTable;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.tariff.VersionOperatorAndStatus;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.testing.Fixtures;

/** A user's own copy of a version, for the tests of comparing. */
public final class Edits {

    private TariffVersion version;

    public Edits(String parent) {
        TariffVersion source = Fixtures.version(parent);
        version = new TariffVersion(
                "mine",
                source.family(),
                "Mine",
                source.title(),
                source.validity(),
                parent,
                source.tables(),
                VersionOperatorAndStatus.DRAFT,
                OwnRuleAndFormulaDefinitions.NONE);
    }

    /** The cell is written as "table/row/column". */
    public Edits set(String cell, String number) {
        return set(address(cell), new BigDecimal(number));
    }

    public Edits set(TariffCellAddress address, BigDecimal number) {
        return change(address, cell -> cell.edited(Value.of(number)));
    }

    public Edits change(TariffCellAddress address, UnaryOperator<TariffCell> change) {
        version = version.withCell(address, change.apply(version.cell(address).orElseThrow()));
        return this;
    }

    public Edits rows(String table, Consumer<List<TariffRow>> change) {
        TariffTable found = version.table(table).orElseThrow();
        List<TariffRow> rows = new ArrayList<>(found.rows());
        change.accept(rows);
        version = version.withTable(found.withRows(rows));
        return this;
    }

    /** Turns a distribution version into one that settles in kWh. */
    public Edits inEnergy() {
        Map<Unit, Unit> energy = Map.of(
                Unit.PLN_PER_M3, Unit.GROSZ_PER_KWH,
                Unit.PLN_PER_M3_CAPACITY_HOUR, Unit.GROSZ_PER_KWH_CAPACITY_HOUR,
                Unit.M3_PER_HOUR, Unit.KWH_PER_HOUR);
        for (TariffTable table : version.tables()) {
            List<TariffColumn> columns = table.columns().stream()
                    .map(old -> new TariffColumn(
                            old.id(),
                            old.title(),
                            old.type(),
                            energy.getOrDefault(old.unit(), old.unit()),
                            old.symbol(),
                            old.choices()))
                    .toList();
            version = version.withTable(new TariffTable(
                    table.id(), table.title(), table.clause(), table.openRows(), columns, table.rows()));
        }
        for (FigureChange figure : new VersionComparison(version, version).figures()) {
            Unit unit = energy.get(figure.unit());
            if (unit != null) {
                change(
                        figure.address(),
                        cell -> new TariffCell(
                                Value.of(cell.number().orElseThrow().multiply(BigDecimal.valueOf(11))),
                                unit,
                                cell.clause(),
                                FigureProvenance.EDITED,
                                null));
            }
        }
        return this;
    }

    public TariffVersion version() {
        return version;
    }

    public VersionComparison againstParent() {
        return new VersionComparison(Fixtures.version(requireNonNull(version.parent())), version);
    }

    public static TariffCellAddress address(String cell) {
        int first = cell.indexOf('/');
        int last = cell.lastIndexOf('/');
        return new TariffCellAddress(
                cell.substring(0, first), cell.substring(first + 1, last), cell.substring(last + 1));
    }

    public static VersionComparison shipped(String before, String after) {
        return new VersionComparison(Fixtures.version(before), Fixtures.version(after));
    }
}

package pl.tariffworkbench.analysis.checks;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.analysis.checks.TariffCheckFinding.Check;
import pl.tariffworkbench.domain.distribution.TariffAreas;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.tariff.TariffCell;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffColumn;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffTable;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.domain.value.Unit;

/** The checks of figures that every family shares. A shipped version of the family defines the required cells. */
final class FigureChecks {

    /** A misplaced decimal mark changes a rate tenfold, and no real change comes near that. */
    private static final BigDecimal SUSPECT_RATIO = BigDecimal.valueOf(8);

    /**
     * A pair of columns that hold the lower and upper limits of a range, given by the endings of their ids.
     *
     * @param holdsLower whether the lower limit is in the range, so that equal limits leave one value and not none
     */
    private record Range(String lower, String upper, boolean holdsLower) {
        boolean isEmpty(BigDecimal least, BigDecimal most) {
            return holdsLower ? least.compareTo(most) > 0 : least.compareTo(most) >= 0;
        }
    }

    private static final List<Range> RANGES =
            List.of(new Range("min", "max", true), new Range("above", "up-to", false));

    private final VersionUnderCheck checked;
    private final TariffVersion version;
    private final TariffLibrary library;
    private final TariffVersion model;

    FigureChecks(VersionUnderCheck checked) {
        this.checked = checked;
        this.version = checked.version();
        this.library = checked.library();
        this.model = library.modelOf(version);
    }

    void run() {
        model.tables().stream().filter(table -> !isCheckedByFamily(table)).forEach(this::checkComplete);
        Optional<TariffVersion> parent = library.parentOf(version);
        for (TariffCellAddress address : version.addresses()) {
            TariffCell cell = version.cell(address).orElseThrow();
            if (cell.value() == null && cell.note() == null && !isUnknownWhenShipped(address)) {
                checked.report(Check.MISSING, address, "check.unknown");
            }
            cell.number().ifPresent(number -> {
                if (number.signum() < 0 && cell.unit() != Unit.CELSIUS) {
                    checked.report(Check.NEGATIVE, address, "check.negative", Quantity.of(number, cell.unit()));
                }
                checkUnit(address, number, cell.unit());
                checkRange(address, number);
                parent.ifPresent(source -> checkMagnitude(address, number, cell.unit(), source));
            });
        }
    }

    /** {@link DistributionChecks} checks the tables of rates, whose required cells depend on area and kind of group. */
    private boolean isCheckedByFamily(TariffTable table) {
        return version.family() == Family.DISTRIBUTION
                && TariffAreas.holdsRates(table.id())
                && !new TariffAreas(version).rateTables().isEmpty();
    }

    /**
     * A table with fixed rows needs every cell that the model has. One with open rows needs a cell in each column that
     * the model fills in every row.
     */
    private void checkComplete(TariffTable expected) {
        if (version.table(expected.id()).isEmpty()) {
            checked.report(Check.MISSING, null, "check.noTable", expected.title());
            return;
        }
        for (TariffColumn column : expected.columns()) {
            Optional<TariffColumn.Type> type =
                    version.column(expected.id(), column.id()).map(TariffColumn::type);
            if (!type.equals(Optional.of(column.type()))) {
                checked.report(Check.MISSING, null, "check.noColumn", expected.title(), column.title());
            } else if (!expected.openRows()) {
                expected.rows().stream()
                        .filter(row -> row.cell(column.id()).isPresent())
                        .forEach(row -> checked.require(expected.id(), row.id(), column.id()));
            } else if (column.type() != TariffColumn.Type.FLAG
                    && expected.cellsOf(column.id()).size() == expected.rows().size()) {
                version.rows(expected.id()).forEach(row -> checked.require(expected.id(), row.id(), column.id()));
            }
        }
    }

    /** A figure that a shipped version leaves unknown too is no mistake. It is only listed among those to fill in. */
    private boolean isUnknownWhenShipped(TariffCellAddress address) {
        return library.of(version.family()).stream()
                .filter(other -> library.isShipped(other.id()))
                .flatMap(other -> other.table(address.table()).stream())
                .anyMatch(table -> table.cellsOf(address.column()).stream().allMatch(cell -> cell.value() == null)
                        || table.row(address.row())
                                .flatMap(row -> row.cell(address.column()))
                                .filter(cell -> cell.value() == null)
                                .isPresent());
    }

    /** Only distribution converts units. The other families' rules would take such a figure at face value. */
    private void checkUnit(TariffCellAddress address, BigDecimal number, Unit unit) {
        Unit expected = model.cell(address).map(TariffCell::unit).orElse(unit);
        if (unit != expected && version.family() != Family.DISTRIBUTION) {
            checked.report(Check.UNIT, address, "check.unit", Quantity.of(number, expected));
        }
    }

    private void checkRange(TariffCellAddress address, BigDecimal least) {
        for (Range range : RANGES) {
            if (address.column().endsWith(range.lower())) {
                String upper = address.column().replace(range.lower(), range.upper());
                version.number(new TariffCellAddress(address.table(), address.row(), upper))
                        .filter(most -> range.isEmpty(least, most))
                        .ifPresent(most -> checked.report(Check.BAND_ORDER, address, "check.backwards", least, most));
            }
        }
    }

    private void checkMagnitude(TariffCellAddress address, BigDecimal number, Unit unit, TariffVersion parent) {
        parent.cell(version.inParent(address))
                .filter(old -> old.unit() == unit && unit.code().contains("/"))
                .flatMap(TariffCell::number)
                .filter(old -> old.signum() > 0 && number.signum() > 0)
                .filter(old -> old.max(number).compareTo(old.min(number).multiply(SUSPECT_RATIO)) >= 0)
                .ifPresent(
                        old -> checked.report(Check.MAGNITUDE, address, "check.magnitude", number, old, parent.name()));
    }
}

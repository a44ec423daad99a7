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

/** The checks that every family shares. The family's shipped versions show what a version must hold. */
final class FigureChecks {

    /** A slipped decimal mark gives ten times; no real change of a rate comes near that. */
    private static final BigDecimal SUSPECT_RATIO = BigDecimal.valueOf(8);

    /**
     * Two columns that bound a range, by the endings of their ids.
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

    private final VersionCheckContext inspection;
    private final TariffVersion version;
    private final TariffLibrary library;
    private final TariffVersion model;

    FigureChecks(VersionCheckContext inspection) {
        this.inspection = inspection;
        this.version = inspection.version();
        this.library = inspection.library();
        this.model = library.modelOf(version);
    }

    void run() {
        model.tables().stream().filter(table -> !isCheckedByFamily(table)).forEach(this::checkComplete);
        Optional<TariffVersion> parent = library.parentOf(version);
        for (TariffCellAddress address : version.addresses()) {
            TariffCell cell = version.cell(address).orElseThrow();
            if (cell.value() == null && cell.note() == null && !isUnknownWhenShipped(address)) {
                inspection.report(Check.MISSING, address, "check.unknown");
            }
            cell.number().ifPresent(number -> {
                if (number.signum() < 0 && cell.unit() != Unit.CELSIUS) {
                    inspection.report(Check.NEGATIVE, address, "check.negative", Quantity.of(number, cell.unit()));
                }
                checkUnit(address, cell);
                checkRange(address, number);
                parent.ifPresent(source -> checkMagnitude(address, cell, source));
            });
        }
    }

    /** What a table of distribution rates needs depends on its area and on each group's kind. */
    private boolean isCheckedByFamily(TariffTable table) {
        return version.family() == Family.DISTRIBUTION
                && TariffAreas.holdsRates(table.id())
                && !new TariffAreas(version).rateTables().isEmpty();
    }

    /** A table of fixed rows needs the model's cells. An open one needs the columns that the model fills throughout. */
    private void checkComplete(TariffTable expected) {
        Optional<TariffTable> table = version.table(expected.id());
        if (table.isEmpty()) {
            inspection.report(Check.MISSING, null, "check.noTable", expected.title());
            return;
        }
        for (TariffColumn column : expected.columns()) {
            if (table.get()
                    .column(column.id())
                    .map(TariffColumn::type)
                    .filter(column.type()::equals)
                    .isEmpty()) {
                inspection.report(Check.MISSING, null, "check.noColumn", expected.title(), column.title());
            } else if (!expected.openRows()) {
                expected.rows().stream()
                        .filter(row -> row.cell(column.id()).isPresent())
                        .forEach(row -> inspection.require(expected.id(), row.id(), column.id()));
            } else if (column.type() != TariffColumn.Type.FLAG
                    && expected.cellsOf(column.id()).size() == expected.rows().size()) {
                table.get().rows().forEach(row -> inspection.require(expected.id(), row.id(), column.id()));
            }
        }
    }

    /** What the publications or a starting point leave open is listed to be filled in, and is no slip. */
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
    private void checkUnit(TariffCellAddress address, TariffCell cell) {
        model.cell(address)
                .map(TariffCell::unit)
                .filter(unit -> unit != cell.unit() && version.family() != Family.DISTRIBUTION)
                .ifPresent(unit -> inspection.report(
                        Check.UNIT,
                        address,
                        "check.unit",
                        Quantity.of(cell.number().orElseThrow(), unit)));
    }

    private void checkRange(TariffCellAddress address, BigDecimal least) {
        for (Range range : RANGES) {
            if (address.column().endsWith(range.lower())) {
                inspection
                        .number(address.table(), address.row(), address.column().replace(range.lower(), range.upper()))
                        .filter(most -> range.isEmpty(least, most))
                        .ifPresent(
                                most -> inspection.report(Check.BAND_ORDER, address, "check.backwards", least, most));
            }
        }
    }

    private void checkMagnitude(TariffCellAddress address, TariffCell cell, TariffVersion parent) {
        BigDecimal number = cell.number().orElseThrow();
        parent.cell(version.inParent(address))
                .filter(old -> old.unit() == cell.unit() && cell.unit().code().contains("/"))
                .flatMap(TariffCell::number)
                .filter(old -> old.signum() > 0 && number.signum() > 0)
                .filter(old -> old.max(number).compareTo(old.min(number).multiply(SUSPECT_RATIO)) >= 0)
                .ifPresent(old ->
                        inspection.report(Check.MAGNITUDE, address, "check.magnitude", number, old, parent.name()));
    }
}

package pl.tariffworkbench.analysis.whatif;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.domain.cases.FigureOverride;
import pl.tariffworkbench.domain.cases.WhatIfVariable;
import pl.tariffworkbench.domain.tariff.FigureProvenance;
import pl.tariffworkbench.domain.tariff.TariffCell;
import pl.tariffworkbench.domain.tariff.TariffColumn;
import pl.tariffworkbench.domain.tariff.TariffTable;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Value;

/** Applies figure overrides to a copy of a version. */
public final class FigureOverrideApplier {
    private FigureOverrideApplier() {}

    /** The overrides apply in order, each to what the earlier ones left. */
    public static TariffVersion over(TariffVersion version, List<FigureOverride> overrides) {
        TariffVersion result = version;
        for (FigureOverride override : overrides) {
            Optional<TariffTable> table = result.table(override.cells().table());
            if (table.isPresent()) {
                result = result.withTable(over(table.get(), override));
            }
        }
        return result;
    }

    /** Whether the version has a figure that the override can change. */
    public static boolean reaches(FigureOverride override, TariffVersion version) {
        return override.cells().in(version).stream()
                .anyMatch(cell -> override.mode() == FigureOverride.Mode.SET
                        || cell.number().isPresent());
    }

    /** Raises a number by a percentage. It keeps its decimal places, and gains only those that it needs. */
    public static BigDecimal raised(BigDecimal number, BigDecimal percent) {
        BigDecimal exact = number.multiply(factorOf(percent)).stripTrailingZeros();
        return exact.setScale(Math.max(exact.scale(), Math.max(0, number.scale())));
    }

    private static TariffTable over(TariffTable table, FigureOverride override) {
        WhatIfVariable.Cells cells = override.cells();
        boolean numeric = table.column(cells.column())
                .filter(column -> column.type() == TariffColumn.Type.NUMBER)
                .isPresent();
        return table.withEachRow(row -> row.cell(cells.column())
                .filter(cell -> numeric && (cells.isSeveral() || row.id().equals(cells.row())))
                .map(cell -> row.withCell(cells.column(), over(cell, override)))
                .orElse(row));
    }

    private static TariffCell over(TariffCell cell, FigureOverride override) {
        if (override.mode() == FigureOverride.Mode.SET) {
            return cell.edited(Value.of(override.amount()));
        }
        return cell.number()
                .map(number -> raised(cell, number, override.amount()))
                .orElse(cell);
    }

    /** A multiple of an assumed figure is still assumed, and keeps its notice. */
    private static TariffCell raised(TariffCell cell, BigDecimal number, BigDecimal percent) {
        Value value = Value.of(raised(number, percent));
        if (cell.provenance() == FigureProvenance.ASSUMED) {
            return new TariffCell(value, cell.unit(), cell.clause(), FigureProvenance.ASSUMED, cell.note());
        }
        String product = number.toPlainString() + " × " + factorOf(percent).toPlainString();
        BilingualText note = new BilingualText(product, product.replace('.', ','));
        return new TariffCell(value, cell.unit(), cell.clause(), FigureProvenance.EDITED, note);
    }

    private static BigDecimal factorOf(BigDecimal percent) {
        return BigDecimal.ONE.add(percent.movePointLeft(2));
    }
}

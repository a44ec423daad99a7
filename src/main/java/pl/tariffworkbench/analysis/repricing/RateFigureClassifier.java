package pl.tariffworkbench.analysis.repricing;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import pl.tariffworkbench.domain.calculation.Figures;
import pl.tariffworkbench.domain.distribution.TariffAreas;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.tariff.TariffCell;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffColumn;
import pl.tariffworkbench.domain.tariff.TariffTable;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Unit;

/** Finds a version's rates among its other figures, such as coefficients, limits and one-off fees. */
public final class RateFigureClassifier {
    private RateFigureClassifier() {}

    /**
     * The table of rates, or one for each tariff area. Where there is none, every table that holds a price. The general
     * figures count only if nothing else does, since taxes such as excise stand there.
     */
    public static List<TariffTable> tablesOf(TariffVersion version) {
        List<TariffTable> named = new TariffAreas(version).rateTables();
        if (!named.isEmpty()) {
            return named;
        }
        List<TariffTable> priced = version.tables().stream()
                .filter(table -> table.rows().stream()
                        .flatMap(row -> row.cells().values().stream())
                        .anyMatch(RateFigureClassifier::isPrice))
                .toList();
        List<TariffTable> specific = Lists.without(priced, table -> table.id().equals(Figures.GENERAL));
        return specific.isEmpty() ? priced : specific;
    }

    /** The rates that the version gives, in reading order. */
    public static List<TariffCellAddress> of(TariffVersion version) {
        Set<String> tables = tablesOf(version).stream().map(TariffTable::id).collect(Collectors.toSet());
        return version.addresses().stream()
                .filter(address -> tables.contains(address.table()))
                .filter(address -> version.cell(address)
                        .filter(RateFigureClassifier::isPrice)
                        .flatMap(TariffCell::number)
                        .isPresent())
                .toList();
    }

    /** Whether a rate is paid on the gas taken. Storage and transit charge only for what is booked. */
    public static boolean isVariable(TariffVersion version, TariffCellAddress rate) {
        Unit unit = version.cell(rate).orElseThrow().unit();
        return switch (unit) {
            case PLN_PER_M3, PLN_PER_KWH, GROSZ_PER_KWH -> true;
            case PLN_PER_MWH -> version.family() != Family.TRANSIT;
            default -> false;
        };
    }

    /** A rate's printed decimal places: the most in its column, so that a typed 2.5 counts as 2.50. */
    public static int placesOf(TariffVersion version, TariffCellAddress rate) {
        TariffCell own = version.cell(rate).orElseThrow();
        return version.table(rate.table()).orElseThrow().cellsOf(rate.column()).stream()
                .filter(cell -> cell.unit() == own.unit() && cell.clause().equals(own.clause()))
                .flatMap(cell -> cell.number().stream())
                .mapToInt(BigDecimal::scale)
                .reduce(0, Math::max);
    }

    /** A rate's group, with its column and its tariff area wherever the version has several. */
    public static Phrase nameOf(TariffVersion version, TariffCellAddress rate) {
        TariffTable table = version.table(rate.table()).orElseThrow();
        if (tablesOf(version).size() > 1) {
            return describe(version, rate);
        }
        BilingualText row = table.row(rate.row()).orElseThrow().title();
        BilingualText column = table.column(rate.column()).orElseThrow().title();
        return table.columns().size() == 1 ? row : Message.of("compare.place", row, column);
    }

    /** Any figure's table, row and column. An area's table of rates is called by the area alone. */
    public static Message describe(TariffVersion version, TariffCellAddress figure) {
        Optional<String> area = TariffAreas.areaOf(figure.table());
        Optional<TariffColumn> column = version.column(figure.table(), figure.column());
        return area.isPresent() && column.isPresent()
                ? Message.of(
                        "core.cell.inColumn",
                        area.get(),
                        figure.row(),
                        column.get().title())
                : version.describe(figure);
    }

    private static boolean isPrice(TariffCell cell) {
        return cell.unit().isMoney();
    }
}

package pl.tariffworkbench.analysis.editing;

import static pl.tariffworkbench.analysis.editing.EditRefusals.refusal;
import static pl.tariffworkbench.domain.value.Lists.plus;
import static pl.tariffworkbench.domain.value.Lists.without;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import pl.tariffworkbench.domain.calculation.Figures;
import pl.tariffworkbench.domain.distribution.TariffAreas;
import pl.tariffworkbench.domain.tariff.FigureProvenance;
import pl.tariffworkbench.domain.tariff.TariffCell;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffColumn;
import pl.tariffworkbench.domain.tariff.TariffRow;
import pl.tariffworkbench.domain.tariff.TariffTable;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.tariff.VersionChange;
import pl.tariffworkbench.domain.tariff.VersionClauseRenumbering;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.InputSanityLimits;
import pl.tariffworkbench.domain.value.Rational;
import pl.tariffworkbench.domain.value.RefusalException;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.domain.value.Value;

/**
 * Changes cells.
 *
 * @param model a shipped version of the family, which says what unit and clause a blank cell would have
 */
public record TariffCellEdits(TariffVersion model) {

    /** The most places that tariffs print. A shorter figure is padded to its cell's places, up to so many. */
    private static final int PRINTED_PLACES = 4;

    /** A cell that already holds the entry stays as it is, provenance and all. */
    public TariffVersion put(TariffVersion version, TariffCellAddress address, EnteredCellValue entry) {
        Optional<TariffCell> old = version.cell(address);
        TariffCell template = old.orElseGet(() -> blank(version, address));
        Optional<TariffCell> cell = Optional.empty();
        if (entry instanceof EnteredCellValue.Given given) {
            cell = Optional.of(template.edited(padded(given.value(), template)));
        } else if (entry instanceof EnteredCellValue.Unknown || (old.isPresent() && isAddedFigure(address))) {
            cell = Optional.of(template.unknown());
        }
        return VersionChange.same(old, cell) ? version : with(version, address, cell);
    }

    /** As {@link #put}, for a figure read from the publication: one that is already there is thereby confirmed. */
    public TariffVersion putPublished(TariffVersion version, TariffCellAddress address, EnteredCellValue entry) {
        return confirm(put(version, address, entry), List.of(address));
    }

    /**
     * Multiplies the numbers among some cells, and rounds each half up to the places that its column shows. Figures that
     * followed from those still do afterwards.
     */
    public static TariffVersion raise(TariffVersion version, List<TariffCellAddress> addresses, BigDecimal percent) {
        BigDecimal factor = BigDecimal.ONE.add(percent.movePointLeft(2));
        if (factor.signum() < 0) {
            throw refusal("editor.raise.belowZero");
        }
        List<TariffCellAddress> numbers = addresses.stream()
                .filter(address -> version.number(address).isPresent())
                .toList();
        if (numbers.isEmpty()) {
            throw refusal("editor.raise.noNumbers");
        }
        TariffVersion result = version;
        for (TariffCellAddress address : numbers) {
            TariffCell cell = version.cell(address).orElseThrow();
            BigDecimal old = cell.number().orElseThrow();
            BigDecimal raised = Rational.of(old.multiply(factor)).round(places(version, address, cell));
            if (!InputSanityLimits.allow(raised)) {
                throw new RefusalException("", "", InputSanityLimits.tooManyDigits());
            }
            if (raised.compareTo(old) != 0) {
                result = result.withCell(address, cell.edited(Value.of(raised)));
            }
        }
        return RelatedFigureUpdater.follow(version, result, numbers);
    }

    /** The user has found the assumed and carried-over figures among some cells in the publication. */
    public static TariffVersion confirm(TariffVersion version, List<TariffCellAddress> addresses) {
        return map(version, addresses, TariffCell::confirmed);
    }

    /** Blank cells stay blank, and a figure that is already unknown keeps its note. */
    public static TariffVersion markUnknown(TariffVersion version, List<TariffCellAddress> addresses) {
        return map(version, addresses, cell -> cell.value() == null ? cell : cell.unknown());
    }

    public static TariffVersion cite(TariffVersion version, List<TariffCellAddress> addresses, String clause) {
        // Cells hold the numbers that rules cite, so one that the version renumbers has to be given its own row.
        String key = version.cite(clause).equals(clause) ? clause : clause + "′";
        TariffVersion numbered = key.equals(clause) ? version : withClauseNumber(version, key, clause);
        return map(numbered, addresses, cell -> cell.withClause(key));
    }

    /** Brings back the parent's cells, in the rows that the parent has and where the unit is still the same. */
    public static TariffVersion restore(
            TariffVersion version, List<TariffCellAddress> addresses, TariffVersion parent) {
        TariffVersion result = version;
        for (TariffCellAddress address : addresses) {
            TariffCellAddress parentAddress = version.inParent(address);
            boolean hasRow = parent.row(address.table(), parentAddress.row()).isPresent();
            if (hasRow && columnUnit(parent, address).equals(columnUnit(version, address))) {
                result = with(
                        result, address, parent.cell(parentAddress).map(cell -> cell.carriedOverFrom(parent.name())));
            }
        }
        return result;
    }

    static TariffVersion map(
            TariffVersion version, List<TariffCellAddress> addresses, UnaryOperator<TariffCell> change) {
        TariffVersion result = version;
        for (TariffCellAddress address : addresses) {
            result = with(result, address, version.cell(address).map(change));
        }
        return result;
    }

    private static TariffVersion with(TariffVersion version, TariffCellAddress address, Optional<TariffCell> cell) {
        return cell.map(present -> version.withCell(address, present)).orElseGet(() -> version.withoutCell(address));
    }

    private static TariffVersion withClauseNumber(TariffVersion version, String key, String number) {
        TariffTable table = version.table(VersionClauseRenumbering.TABLE).orElseThrow();
        TariffCell cell = new TariffCell(Value.of(number), Unit.NONE, "", FigureProvenance.EDITED, null);
        TariffRow row =
                new TariffRow(key, BilingualText.verbatim(number), "", Map.of(VersionClauseRenumbering.COLUMN, cell));
        List<TariffRow> others = without(table.rows(), other -> other.id().equals(key));
        return version.withTable(table.withRows(plus(others, row)));
    }

    /** A general figure that the user added has its unit in its cell alone, so the cell is never left blank. */
    private static boolean isAddedFigure(TariffCellAddress address) {
        return address.table().equals(Figures.GENERAL) && address.row().startsWith(IdAndSymbolGenerator.OWN_PREFIX);
    }

    private TariffCell blank(TariffVersion version, TariffCellAddress address) {
        TariffTable table = version.table(address.table()).orElseThrow();
        Unit ofColumn = columnUnit(version, address).orElseThrow();
        Optional<TariffCell> example = model.cell(address)
                .filter(cell -> version.parent() != null || !TariffAreas.holdsRates(address.table()))
                .or(() -> neighbourInModel(address));
        Unit unit = example.map(TariffCell::unit)
                .filter(own -> !columnUnit(model, address).equals(Optional.of(own)))
                .orElse(ofColumn);
        return TariffCell.unknown(unit, example.map(TariffCell::clause).orElse(table.clause()), null);
    }

    /** In a table whose columns have no units, such as one of least and greatest values, each row has its own. */
    private Optional<TariffCell> neighbourInModel(TariffCellAddress address) {
        return model.table(address.table())
                .filter(table -> table.columns().stream().allMatch(column -> column.unit() == Unit.NONE))
                .flatMap(table -> table.row(address.row()))
                .flatMap(row -> new TreeMap<>(row.cells()).values().stream().findFirst());
    }

    private static Optional<Unit> columnUnit(TariffVersion version, TariffCellAddress address) {
        return version.column(address.table(), address.column()).map(TariffColumn::unit);
    }

    /** Excel drops trailing zeros, so 2.5 over 2.40 is 2.50. No decimal is ever cut. */
    private static Value padded(Value value, TariffCell old) {
        int places =
                Math.min(PRINTED_PLACES, old.number().map(BigDecimal::scale).orElse(0));
        return value instanceof Value.Numeric numeric && numeric.number().scale() < places
                ? Value.of(numeric.number().setScale(places))
                : value;
    }

    /** The general figures have nothing to do with each other, so each keeps its own places. */
    private static int places(TariffVersion version, TariffCellAddress address, TariffCell cell) {
        List<TariffCell> peers = address.table().equals(Figures.GENERAL)
                ? List.of(cell)
                : version.table(address.table()).orElseThrow().cellsOf(address.column());
        return peers.stream()
                .filter(peer -> peer.unit() == cell.unit())
                .flatMap(peer -> peer.number().stream())
                .mapToInt(BigDecimal::scale)
                .reduce(0, Math::max);
    }
}

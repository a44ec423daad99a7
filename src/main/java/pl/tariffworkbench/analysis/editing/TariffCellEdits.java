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
import pl.tariffworkbench.domain.tariff.VersionClauseNumberLookup;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.InputSanityLimits;
import pl.tariffworkbench.domain.value.Rational;
import pl.tariffworkbench.domain.value.RefusalException;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.domain.value.Value;

/**
 * Edits the cells of a version: sets, raises, confirms, cites and restores figures.
 *
 * @param model a shipped version of the family, which gives the unit and clause for a cell that was blank
 */
public record TariffCellEdits(TariffVersion model) {

    /**
     * The most decimal places that tariffs print. An entered number is padded to its cell's places, up to this many.
     */
    private static final int PRINTED_PLACES = 4;

    /** Sets a cell. One that already has this value is left unchanged, with its provenance. */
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

    /** As {@link #put}, for a figure read from the publication. If the cell already has it, the cell is confirmed. */
    public TariffVersion putPublished(TariffVersion version, TariffCellAddress address, EnteredCellValue entry) {
        return confirm(put(version, address, entry), List.of(address));
    }

    /**
     * Raises the numeric cells by a percentage, and rounds each half up to the decimal places of its column. Figures
     * derived from them are updated to match.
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
        return RelatedFigureUpdater.update(version, result, numbers);
    }

    /** Marks assumed and carried-over figures as printed, once the user has found them in the publication. */
    public static TariffVersion confirm(TariffVersion version, List<TariffCellAddress> addresses) {
        return map(version, addresses, TariffCell::confirmed);
    }

    /** Blank cells stay blank, and a figure that is already unknown keeps its note. */
    public static TariffVersion markUnknown(TariffVersion version, List<TariffCellAddress> addresses) {
        return map(version, addresses, cell -> cell.value() == null ? cell : cell.unknown());
    }

    public static TariffVersion cite(TariffVersion version, List<TariffCellAddress> addresses, String clause) {
        // Cells hold the clause numbers that rules cite, and the version may renumber those for display. A typed number
        // that would be renumbered gets its own row in the table of clause numbers, so that it shows as typed.
        String key = version.cite(clause).equals(clause) ? clause : clause + "′";
        TariffVersion numbered = key.equals(clause) ? version : withClauseNumber(version, key, clause);
        return map(numbered, addresses, cell -> cell.withClause(key));
    }

    /** Copies cells back from the parent, where the parent has the row and the column's unit is the same. */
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
        TariffTable table = version.table(VersionClauseNumberLookup.TABLE).orElseThrow();
        TariffCell cell = new TariffCell(Value.of(number), Unit.NONE, "", FigureProvenance.EDITED, null);
        TariffRow row =
                new TariffRow(key, BilingualText.verbatim(number), "", Map.of(VersionClauseNumberLookup.COLUMN, cell));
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

    /**
     * A cell of the same row in the model. Only for a table whose columns have no units, such as one of least and
     * greatest values, where each row has its own unit.
     */
    private Optional<TariffCell> neighbourInModel(TariffCellAddress address) {
        return model.table(address.table())
                .filter(table -> table.columns().stream().allMatch(column -> column.unit() == Unit.NONE))
                .flatMap(table -> table.row(address.row()))
                .flatMap(row -> new TreeMap<>(row.cells()).values().stream().findFirst());
    }

    private static Optional<Unit> columnUnit(TariffVersion version, TariffCellAddress address) {
        return version.column(address.table(), address.column()).map(TariffColumn::unit);
    }

    /** Restores the trailing zeros that Excel drops: 2.5 entered over 2.40 becomes 2.50. No decimal is ever cut. */
    private static Value padded(Value value, TariffCell old) {
        int places =
                Math.min(PRINTED_PLACES, old.number().map(BigDecimal::scale).orElse(0));
        return value instanceof Value.Numeric numeric && numeric.number().scale() < places
                ? Value.of(numeric.number().setScale(places))
                : value;
    }

    /** The most decimal places in the cell's column. General figures are unrelated, so each keeps its own. */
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

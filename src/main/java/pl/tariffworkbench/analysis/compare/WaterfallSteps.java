package pl.tariffworkbench.analysis.compare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.tariff.CellAddress;
import pl.tariffworkbench.domain.tariff.TariffCell;
import pl.tariffworkbench.domain.tariff.TariffColumn;
import pl.tariffworkbench.domain.tariff.TariffRow;
import pl.tariffworkbench.domain.tariff.TariffTable;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;

/**
 * The way from the old version to the new one, a figure at a time, in the order of the tables. Level 0 is the old
 * version, each step leads one level up, and the top level is the new version.
 */
final class WaterfallSteps {

    /** Figures that change together, under the name of the one that stands for them. */
    record Stair(Phrase name, @Nullable FigureChange figure, List<CellAddress> cells) {}

    private final TariffVersion target;
    private final List<Stair> stairs = new ArrayList<>();
    private final List<TariffVersion> levels = new ArrayList<>();
    private final Map<CellAddress, Integer> stairOfCell = new HashMap<>();

    WaterfallSteps(Comparison comparison) {
        target = comparison.after();
        levels.add(comparison.aligned());
        List<FigureChange> figures = comparison.figures();
        for (TableChange table : comparison.tables()) {
            for (RowChange row : table.rows()) {
                if (row.presence() == RowChange.Presence.BOTH) {
                    row.figures().forEach(figure -> addFigure(figure, figures));
                } else if (!row.figures().isEmpty()) {
                    Message place = Message.of("core.cell.inRow", table.title(), row.title());
                    add(new Stair(
                            Message.of(
                                    "core.cited",
                                    place,
                                    ChangeWording.presence(row).orElseThrow()),
                            null,
                            row.figures().stream().map(FigureChange::address).toList()));
                }
            }
        }
        // Whatever no single figure explains, such as the order of rows, falls on the last step.
        stairs.add(new Stair(Message.of("compare.step.together"), null, List.of()));
        levels.add(target);
    }

    /** The number of steps, which is also the top level. */
    int height() {
        return stairs.size();
    }

    /** The step for changes that cannot be told apart. */
    int together() {
        return stairs.size() - 1;
    }

    Stair stair(int index) {
        return stairs.get(index);
    }

    TariffVersion level(int index) {
        return levels.get(index);
    }

    /** The step that changes a cell, if any does. */
    Optional<Integer> stairOf(CellAddress address) {
        return Optional.ofNullable(stairOfCell.get(address));
    }

    /** A volume changes together with all that is stated for it, so that a step is like for like. */
    private void addFigure(FigureChange figure, List<FigureChange> all) {
        if (stairOfCell.containsKey(figure.address()) || !figure.differs()) {
            return;
        }
        VolumeBasis basis = figure.basis();
        List<CellAddress> cells = new ArrayList<>(List.of(figure.address()));
        if (basis != null && basis.hasChanged()) {
            cells.add(basis.address());
            all.stream()
                    .filter(other -> basis.equals(other.basis()))
                    .map(FigureChange::address)
                    .forEach(cells::add);
        }
        add(new Stair(figure.name(), figure, cells));
    }

    private void add(Stair stair) {
        TariffVersion version = levels.get(levels.size() - 1);
        for (CellAddress address : stair.cells()) {
            stairOfCell.putIfAbsent(address, stairs.size());
            version = withTargetCell(version, address);
        }
        stairs.add(stair);
        levels.add(version);
    }

    private TariffVersion withTargetCell(TariffVersion version, CellAddress address) {
        Optional<TariffTable> wanted = target.table(address.table());
        TariffTable table = version.table(address.table())
                .orElseGet(() -> wanted.orElseThrow().withRows(List.of()));
        List<TariffRow> rows = new ArrayList<>(table.rows());
        Optional<TariffRow> present = table.row(address.row());
        Optional<TariffRow> wantedRow = wanted.flatMap(found -> found.row(address.row()));
        if (wantedRow.isEmpty()) {
            present.ifPresent(rows::remove);
        } else if (present.isEmpty()) {
            rows.add(Math.min(wanted.orElseThrow().rows().indexOf(wantedRow.get()), rows.size()), wantedRow.get());
        } else {
            rows.set(rows.indexOf(present.get()), withCellOf(wantedRow.get(), present.get(), address.column()));
        }
        List<TariffColumn> columns = new ArrayList<>(table.columns());
        wanted.map(TariffTable::columns).orElse(List.of()).stream()
                .filter(column -> table.column(column.id()).isEmpty())
                .forEach(columns::add);
        return withTable(
                version, new TariffTable(table.id(), table.title(), table.clause(), table.openRows(), columns, rows));
    }

    private static TariffRow withCellOf(TariffRow source, TariffRow row, String column) {
        Map<String, TariffCell> cells = new HashMap<>(row.cells());
        source.cell(column).ifPresentOrElse(cell -> cells.put(column, cell), () -> cells.remove(column));
        return new TariffRow(row.id(), row.title(), row.symbol(), cells);
    }

    private static TariffVersion withTable(TariffVersion version, TariffTable table) {
        if (version.table(table.id()).isPresent()) {
            return version.withTable(table);
        }
        return version.plusTable(table);
    }
}

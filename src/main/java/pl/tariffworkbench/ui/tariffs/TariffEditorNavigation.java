package pl.tariffworkbench.ui.tariffs;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.domain.tariff.RuleInputOrFormulaAddress;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.tariff.VersionChange;
import pl.tariffworkbench.ui.grid.GridSelection;
import pl.tariffworkbench.ui.grid.GridViewModel;

/** The editor's current page, table and cell. None of them changes while a cell holds text that is refused. */
final class TariffEditorNavigation {

    private final TariffTableGridModel table;
    private final GridViewModel grid;
    private final Consumer<RuleInputOrFormulaAddress> selectFormula;
    private final ObjectProperty<TariffEditorTab> page = new SimpleObjectProperty<>(TariffEditorTab.FIGURES);

    TariffEditorNavigation(
            TariffTableGridModel table, GridViewModel grid, Consumer<RuleInputOrFormulaAddress> selectFormula) {
        this.table = table;
        this.grid = grid;
        this.selectFormula = selectFormula;
    }

    ObservableValue<TariffEditorTab> page() {
        return page;
    }

    /** Empty in a table with no rows, and in a column of units. */
    Optional<TariffCellAddress> currentCell() {
        GridSelection block = grid.selection();
        return table.addresses(GridSelection.cell(block.row(), block.column())).stream()
                .findFirst();
    }

    void showPage(TariffEditorTab wanted) {
        if (grid.commit()) {
            page.set(wanted);
        }
    }

    /** False if the open cell's text is refused, so that the table does not change. */
    boolean showTable(String id) {
        if (!grid.commit()) {
            return false;
        }
        if (!table.isShowing(id)) {
            table.show(id);
            grid.select(GridSelection.cell(0, 0));
        }
        return true;
    }

    void goTo(TariffCellAddress address) {
        showPage(TariffEditorTab.FIGURES);
        selectCell(address);
    }

    void goTo(RuleInputOrFormulaAddress place) {
        showPage(TariffEditorTab.FORMULAS);
        selectFormula.accept(place);
    }

    /** Selects the cell without switching the page. */
    void selectCell(TariffCellAddress address) {
        if (showTable(address.table())) {
            table.locate(address).ifPresent(grid::select);
        }
    }

    /**
     * Selects the first changed cell, unless the table in view has one. If no cell changed, selects the first changed
     * formula.
     */
    void reveal(List<VersionChange> changes, TariffVersion shown) {
        List<TariffCellAddress> cells = changes.stream()
                .flatMap(change -> Stream.ofNullable(change.cell()))
                .filter(cell -> shown.table(cell.table()).isPresent())
                .toList();
        Optional<RuleInputOrFormulaAddress> place = changes.stream()
                .flatMap(change -> Stream.ofNullable(change.place()))
                .findFirst();
        if (cells.isEmpty()) {
            place.ifPresent(this::goTo);
        } else if (cells.stream().noneMatch(cell -> table.isShowing(cell.table()))) {
            selectCell(cells.get(0));
        }
    }
}

package pl.tariffworkbench.ui.whatif.wholecase;

import atlantafx.base.theme.Styles;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.CheckBoxTreeItem;
import javafx.scene.control.TreeView;
import javafx.scene.control.cell.CheckBoxTreeCell;
import javafx.scene.input.KeyCode;
import pl.tariffworkbench.analysis.repricing.RateFigureClassifier;
import pl.tariffworkbench.domain.distribution.TariffAreas;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffTable;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.ui.screen.ViewContext;

/** A tree of a version's rates by column, ticked for those that the goal seek may change. */
final class MovableRatesTree extends TreeView<String> {
    private final ObjectProperty<Set<TariffCellAddress>> lockedRates;
    private final ViewContext context;
    private final Map<TariffCellAddress, CheckBoxTreeItem<String>> leaves = new HashMap<>();
    private boolean reporting;

    MovableRatesTree(
            ObservableValue<TariffVersion> base,
            ObjectProperty<Set<TariffCellAddress>> lockedRates,
            ViewContext context) {
        this.lockedRates = lockedRates;
        this.context = context;
        setId("goal-movable");
        getStyleClass().add(Styles.DENSE);
        setCellFactory(CheckBoxTreeCell.forTreeView());
        setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.SPACE
                    && getSelectionModel().getSelectedItem() instanceof CheckBoxTreeItem<String> chosen) {
                chosen.setIndeterminate(false);
                chosen.setSelected(!chosen.isSelected());
            }
        });
        context.watch(base, this::show);
    }

    private void show(TariffVersion version) {
        CheckBoxTreeItem<String> all = ticked(context.text("goal.allRates"));
        Map<String, CheckBoxTreeItem<String>> columns = new HashMap<>();
        leaves.clear();
        for (TariffCellAddress rate : RateFigureClassifier.of(version)) {
            TariffTable table = version.table(rate.table()).orElseThrow();
            CheckBoxTreeItem<String> column = columns.computeIfAbsent(rate.column(), id -> {
                CheckBoxTreeItem<String> branch =
                        ticked(context.text(table.column(id).orElseThrow().title()));
                all.getChildren().add(branch);
                return branch;
            });
            String row = context.text(table.row(rate.row()).orElseThrow().title());
            CheckBoxTreeItem<String> leaf = ticked(TariffAreas.areaOf(table.id())
                    .map(area -> context.text("compare.place", row, area))
                    .orElse(row));
            column.getChildren().add(leaf);
            leaves.put(rate, leaf);
        }
        leaves.forEach((rate, leaf) -> {
            leaf.setSelected(!lockedRates.get().contains(rate));
            leaf.selectedProperty().subscribe((before, now) -> reportSoon());
        });
        all.setExpanded(true);
        setRoot(all);
    }

    /** Ticking a column changes many rates, which are reported together. */
    private void reportSoon() {
        if (!reporting) {
            reporting = true;
            Platform.runLater(() -> {
                reporting = false;
                lockedRates.set(leaves.entrySet().stream()
                        .filter(leaf -> !leaf.getValue().isSelected())
                        .map(Map.Entry::getKey)
                        .collect(Collectors.toSet()));
            });
        }
    }

    private static CheckBoxTreeItem<String> ticked(String text) {
        return new CheckBoxTreeItem<>(text, null, true);
    }
}

package pl.tariffworkbench.ui.whatif;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.css.PseudoClass;
import javafx.geometry.HPos;
import javafx.geometry.VPos;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.analysis.whatif.ComparedResult;
import pl.tariffworkbench.analysis.whatif.ScenarioComparison;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.controls.Nodes;
import pl.tariffworkbench.ui.screen.ViewContext;

/** The variants side by side: a chart, and a table with each scenario's difference from the baseline. */
final class SideBySidePage extends VBox {
    private static final PseudoClass TOTAL = PseudoClass.getPseudoClass("total");
    private static final int LABEL_WIDTH = 140;
    private static final int BASELINE_WIDTH = 145;
    private static final int SCENARIO_WIDTH = 180;

    private final WhatIfViewModel model;
    private final Texts texts;
    private final Map<ScenarioComparison.Breakdown, Button> choices = new EnumMap<>(ScenarioComparison.Breakdown.class);
    private final Label hint;
    private final RowsChart chart;

    /** Its items are indexes into the rows, so that typing changes texts and no nodes. */
    private final TableView<Integer> table = Nodes.withId("differences", Nodes.growing(new TableView<>()));

    private final ObjectProperty<List<ScenarioComparison.Row>> rows = new SimpleObjectProperty<>(List.of());

    SideBySidePage(WhatIfViewModel model, ViewContext context) {
        this.model = model;
        this.texts = context.texts();
        hint = Nodes.hint(texts.get("what-if.sideBySide.alone"));
        chart = new RowsChart(context);

        HBox bar = Nodes.styled(new HBox(), "stepper");
        for (ScenarioComparison.Breakdown breakdown : ScenarioComparison.Breakdown.values()) {
            choices.put(
                    breakdown,
                    Nodes.button(
                            "by-" + breakdown.code(),
                            texts.of(breakdown.label()),
                            () -> model.chooseBreakdown(breakdown),
                            Styles.FLAT,
                            Styles.SMALL));
        }
        bar.getChildren().addAll(choices.values());
        table.setAccessibleText(texts.of(WhatIfPage.SIDE_BY_SIDE.label()));
        table.setPlaceholder(Nodes.hint(texts.get("shell.outcomes.none")));
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        addColumn(LABEL_WIDTH, row -> new Texted(texts.of(row.label()), ""));
        getChildren().addAll(bar, hint, chart, table);
        context.watch(model.revision(), revision -> show());
    }

    /** A cell's figure, and the difference in small print under it. */
    private record Texted(String main, String small) {}

    private void show() {
        ScenarioComparison sides = model.results().sideBySide();
        int count = sides.variants().size();
        Optional<ScenarioComparison.Breakdown> chosen = model.breakdown();
        List<ScenarioComparison.Breakdown> offered = sides.breakdowns();
        choices.forEach((breakdown, button) -> {
            Nodes.setShown(button, offered.contains(breakdown));
            button.pseudoClassStateChanged(Nodes.SELECTED, chosen.equals(Optional.of(breakdown)));
        });
        Nodes.setShown(hint, count == 1);
        pseudoClassStateChanged(WhatIfNodes.STALE, IntStream.range(0, count).anyMatch(model::isStale));

        List<ScenarioComparison.Row> charted = chosen.map(sides::chartRows).orElse(List.of());
        Nodes.setShown(chart, !charted.isEmpty());
        chart.show(sides.names(), charted);

        List<ScenarioComparison.Row> listed =
                new ArrayList<>(chosen.map(sides::rows).orElse(List.of()));
        chosen.filter(breakdown -> breakdown != ScenarioComparison.Breakdown.FINDING)
                .ifPresent(money -> listed.add(0, sides.total()));
        showColumns(sides.names());
        rows.set(listed);
        if (table.getItems().size() != listed.size()) {
            table.getItems().setAll(IntStream.range(0, listed.size()).boxed().toList());
        }
    }

    private void showColumns(List<Phrase> names) {
        List<TableColumn<Integer, ?>> columns = table.getColumns();
        columns.subList(Math.min(columns.size(), names.size() + 1), columns.size())
                .clear();
        for (int variant = 0; variant < names.size(); variant++) {
            if (variant + 1 == columns.size()) {
                int index = variant;
                addColumn(index == 0 ? BASELINE_WIDTH : SCENARIO_WIDTH, row -> entryOf(row, index))
                        .getStyleClass()
                        .add("figures");
            }
            columns.get(variant + 1).setText(texts.of(names.get(variant)));
        }
    }

    private Texted entryOf(ScenarioComparison.Row row, int variant) {
        if (variant >= row.entries().size()) {
            return new Texted("", "");
        }
        ScenarioComparison.Entry entry = row.entries().get(variant);
        String difference = row.difference(variant)
                .map(found -> found.amount().signum() == 0 ? "" : WhatIfNodes.difference(found, entry.unit(), texts))
                .orElse(
                        entry.shown().isEmpty() || entry.equals(row.entries().get(0))
                                ? ""
                                : texts.get("what-if.differs"));
        return new Texted(entry.shown().map(texts::of).orElse("–"), difference);
    }

    private TableColumn<Integer, Texted> addColumn(int width, Function<ScenarioComparison.Row, Texted> toText) {
        TableColumn<Integer, Texted> column = new TableColumn<>();
        column.setSortable(false);
        column.setReorderable(false);
        column.setPrefWidth(width);
        column.setCellValueFactory(
                cell -> rows.map(all -> cell.getValue() < all.size() ? toText.apply(all.get(cell.getValue())) : null));
        column.setCellFactory(view -> new TextedCell());
        table.getColumns().add(column);
        return column;
    }

    private final class TextedCell extends TableCell<Integer, Texted> {
        private final Label main = new Label();
        private final Label small = Nodes.styled(new Label(), "difference");

        TextedCell() {
            main.setWrapText(true);
            small.setWrapText(true);
            setGraphic(Nodes.styled(new VBox(main, small), "entry"));
            setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
        }

        /** Texts wrap rather than lose their ends, so a row is as tall as its tallest cell needs. */
        @Override
        protected double computePrefHeight(double width) {
            double room = getTableColumn().getWidth() - snappedLeftInset() - snappedRightInset();
            return getGraphic().prefHeight(room) + snappedTopInset() + snappedBottomInset();
        }

        @Override
        protected void layoutChildren() {
            layoutInArea(getGraphic(), 0, 0, getWidth(), getHeight(), 0, getInsets(), HPos.CENTER, VPos.CENTER);
        }

        @Override
        protected void updateItem(@Nullable Texted item, boolean empty) {
            super.updateItem(item, empty);
            main.setText(item == null ? "" : item.main());
            Nodes.showText(small, item == null ? "" : item.small());
            setAccessibleText(main.getText() + " " + small.getText());
            pseudoClassStateChanged(
                    TOTAL,
                    getIndex() == 0
                            && !rows.get().isEmpty()
                            && rows.get().get(0).label().equals(ComparedResult.NET.label()));
        }
    }
}

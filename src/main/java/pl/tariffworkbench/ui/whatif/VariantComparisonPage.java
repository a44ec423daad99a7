package pl.tariffworkbench.ui.whatif;

import static pl.tariffworkbench.ui.controls.NodeFactory.growing;
import static pl.tariffworkbench.ui.controls.NodeFactory.hint;
import static pl.tariffworkbench.ui.controls.NodeFactory.setShown;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.layout.VBox;
import pl.tariffworkbench.analysis.whatif.ScenarioComparison;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.controls.SegmentedChoice;
import pl.tariffworkbench.ui.controls.TableColumns;
import pl.tariffworkbench.ui.controls.TwoLineCell.Lines;
import pl.tariffworkbench.ui.screen.ViewContext;
import pl.tariffworkbench.ui.whatif.shared.VariantComparisonChart;
import pl.tariffworkbench.ui.whatif.shared.WhatIfDifferenceWording;
import pl.tariffworkbench.ui.whatif.shared.WhatIfNodes;

/** The variants side by side: a chart, and a table with each scenario's difference from the baseline. */
final class VariantComparisonPage extends VBox {
    private static final PseudoClass TOTAL = PseudoClass.getPseudoClass("total");
    private static final int LABEL_WIDTH = 140;
    private static final int BASELINE_WIDTH = 145;
    private static final int SCENARIO_WIDTH = 180;

    private final ItemWhatIfViewModel model;
    private final Texts texts;
    private final SegmentedChoice<ScenarioComparison.Breakdown> choices;
    private final Label hint;
    private final VariantComparisonChart chart;

    /** Its items are indexes into the rows, so that typing changes texts and no nodes. */
    private final TableView<Integer> table = withId("differences", growing(new TableView<>()));

    private final ObjectProperty<List<ScenarioComparison.Row>> rows = new SimpleObjectProperty<>(List.of());

    VariantComparisonPage(ItemWhatIfViewModel model, ViewContext context) {
        this.model = model;
        this.texts = context.texts();
        hint = hint(texts.get("what-if.sideBySide.alone"));
        chart = new VariantComparisonChart(context);

        choices = new SegmentedChoice<>(
                breakdown -> "by-" + breakdown.code(),
                breakdown -> texts.of(breakdown.label()),
                model::chooseBreakdown);
        choices.getStyleClass().add(Styles.SMALL);

        table.setAccessibleText(texts.of(ItemWhatIfTab.SIDE_BY_SIDE.label()));
        table.setPlaceholder(hint(texts.get("shell.outcomes.none")));
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        table.setRowFactory(view -> totalInBold());
        addColumn(LABEL_WIDTH, row -> new Lines(texts.of(row.label()), ""));
        getChildren().addAll(choices, hint, chart, table);
        context.watch(model.revision(), revision -> show());
    }

    private void show() {
        ScenarioComparison comparison = model.results().comparison();
        int count = comparison.variants().size();
        Optional<ScenarioComparison.Breakdown> chosen = model.breakdown();
        choices.show(comparison.breakdowns(), chosen.orElse(null));
        setShown(hint, count == 1);
        pseudoClassStateChanged(WhatIfNodes.STALE, IntStream.range(0, count).anyMatch(model::isStale));

        List<ScenarioComparison.Row> charted = chosen.map(comparison::chartRows).orElse(List.of());
        setShown(chart, !charted.isEmpty());
        chart.show(comparison.names(), charted);

        List<ScenarioComparison.Row> listed =
                new ArrayList<>(chosen.map(comparison::rows).orElse(List.of()));
        chosen.filter(breakdown -> breakdown != ScenarioComparison.Breakdown.FINDING)
                .ifPresent(money -> listed.add(0, comparison.total()));
        showColumns(comparison.names());

        rows.set(listed);
        if (table.getItems().size() != listed.size()) {
            table.getItems().setAll(IntStream.range(0, listed.size()).boxed().toList());
        }
    }

    private TableRow<Integer> totalInBold() {
        TableRow<Integer> row = new TableRow<>();
        row.indexProperty()
                .flatMap(index -> rows.map(all ->
                        index.intValue() == 0 && !all.isEmpty() && all.get(0).isNetTotal()))
                .subscribe(isTotal -> row.pseudoClassStateChanged(TOTAL, isTotal));
        return row;
    }

    private void showColumns(List<Phrase> names) {
        List<TableColumn<Integer, ?>> columns = table.getColumns();
        columns.subList(Math.min(columns.size(), names.size() + 1), columns.size())
                .clear();
        for (int variant = 0; variant < names.size(); variant++) {
            if (variant + 1 == columns.size()) {
                int index = variant;
                TableColumns.rightAligned(
                        addColumn(index == 0 ? BASELINE_WIDTH : SCENARIO_WIDTH, row -> entryOf(row, index)));
            }
            columns.get(variant + 1).setText(texts.of(names.get(variant)));
        }
    }

    private Lines entryOf(ScenarioComparison.Row row, int variant) {
        if (variant >= row.entries().size()) {
            return new Lines("", "");
        }
        boolean differsInWords =
                row.difference(variant).isEmpty() && row.shown(variant).isPresent() && !row.isAsBaseline(variant);
        return new Lines(
                row.shown(variant).map(texts::of).orElse("–"),
                WhatIfDifferenceWording.change(row, variant, texts)
                        .orElse(differsInWords ? texts.get("what-if.differs") : ""));
    }

    private TableColumn<Integer, Lines> addColumn(int width, Function<ScenarioComparison.Row, Lines> toLines) {
        TableColumn<Integer, Lines> column = TableColumns.liveTwoLines(
                width,
                index -> rows.map(all -> index < all.size() ? toLines.apply(all.get(index)) : new Lines("", "")));
        table.getColumns().add(column);
        return column;
    }
}

package pl.tariffworkbench.ui.whatif.wholecase;

import static pl.tariffworkbench.ui.controls.NodeFactory.GAP;
import static pl.tariffworkbench.ui.controls.NodeFactory.displaying;
import static pl.tariffworkbench.ui.controls.NodeFactory.growing;
import static pl.tariffworkbench.ui.controls.NodeFactory.hint;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.chart.NumberAxis;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.VBox;
import pl.tariffworkbench.analysis.whatif.ScenarioComparison;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.controls.TableViewColumnFactory;
import pl.tariffworkbench.ui.controls.TwoLineCell;
import pl.tariffworkbench.ui.screen.ViewContext;
import pl.tariffworkbench.ui.whatif.shared.VariantComparisonChart;
import pl.tariffworkbench.ui.whatif.shared.WhatIfNodes;

/** Rows of the whole case under each variant, as a chart over a table. */
final class RevenueBreakdownPane extends VBox {
    private static final int LABEL_WIDTH = 130;
    private static final int AMOUNT_WIDTH = 170;

    private final Texts texts;
    private final VariantComparisonChart chart;
    private final TableView<ScenarioComparison.Row> table = growing(styled(new TableView<>(), "revenue-table"));
    private int firstVariant;

    RevenueBreakdownPane(String id, ViewContext context) {
        super(GAP / 2.0);
        texts = context.texts();
        chart = new VariantComparisonChart(context);
        table.setId(id);
        table.setAccessibleText(texts.get("what-if.chart.rows"));
        table.setPlaceholder(hint(texts.get("shell.outcomes.none")));
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        growing(styled(this, "revenue-rows")).getChildren().addAll(chart, table);
    }

    /** For counts of changed items, which are whole and which the baseline does not have. */
    RevenueBreakdownPane ofCounts() {
        firstVariant = 1;
        chart.getStyleClass().add("without-baseline");
        ((NumberAxis) chart.getYAxis())
                .setTickLabelFormatter(displaying(tick ->
                        tick.doubleValue() % 1 == 0 ? texts.numbers().of(BigDecimal.valueOf(tick.longValue())) : ""));
        return this;
    }

    void show(List<Phrase> names, List<ScenarioComparison.Row> rows) {
        chart.show(
                names.subList(firstVariant, names.size()),
                rows.stream()
                        .map(row -> new ScenarioComparison.Row(
                                row.label(), row.month(), row.entries().subList(firstVariant, names.size())))
                        .toList());
        table.getItems().clear();
        // All at once, since the table shares its width out after each change.
        List<TableColumn<ScenarioComparison.Row, ScenarioComparison.Row>> columns = new ArrayList<>();
        columns.add(TableViewColumnFactory.twoLines(
                "", LABEL_WIDTH, row -> new TwoLineCell.Lines(texts.of(row.label()), "")));
        IntStream.range(firstVariant, names.size())
                .forEach(variant -> columns.add(TableViewColumnFactory.rightAligned(TableViewColumnFactory.twoLines(
                        texts.of(names.get(variant)),
                        variant == 0 ? LABEL_WIDTH : AMOUNT_WIDTH,
                        row -> linesOf(row, variant)))));
        table.getColumns().setAll(columns);
        table.getItems().setAll(rows);
    }

    private TwoLineCell.Lines linesOf(ScenarioComparison.Row row, int variant) {
        return new TwoLineCell.Lines(
                row.entries().get(variant).shown().map(texts::of).orElse(""),
                row.difference(variant)
                        .filter(difference -> difference.amount().signum() != 0)
                        .map(difference -> WhatIfNodes.difference(difference, Unit.PLN, texts))
                        .orElse(""));
    }
}

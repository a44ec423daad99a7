package pl.tariffworkbench.ui.whatif.wholecase;

import static pl.tariffworkbench.ui.controls.NodeFactory.GAP;
import static pl.tariffworkbench.ui.controls.NodeFactory.displaying;
import static pl.tariffworkbench.ui.controls.NodeFactory.growing;
import static pl.tariffworkbench.ui.controls.NodeFactory.hint;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;
import static pl.tariffworkbench.ui.controls.TableColumns.rightAligned;
import static pl.tariffworkbench.ui.controls.TableColumns.twoLines;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.scene.chart.NumberAxis;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.VBox;
import pl.tariffworkbench.analysis.whatif.ScenarioComparison.Row;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.controls.TwoLineCell.Lines;
import pl.tariffworkbench.ui.screen.ViewContext;
import pl.tariffworkbench.ui.whatif.shared.VariantComparisonChart;
import pl.tariffworkbench.ui.whatif.shared.WhatIfDifferenceWording;

/** A case's amounts, or its counts of changed items, broken down under each variant, as a chart over a table. */
final class CaseVariantBreakdownPane extends VBox {
    private static final int LABEL_WIDTH = 130;
    private static final int AMOUNT_WIDTH = 170;

    private final Texts texts;
    private final VariantComparisonChart chart;
    private final TableView<Row> table = growing(styled(new TableView<>(), "revenue-table"));
    private int firstVariant;

    CaseVariantBreakdownPane(String id, ViewContext context) {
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
    CaseVariantBreakdownPane ofCounts() {
        firstVariant = 1;
        chart.getStyleClass().add("without-baseline");
        ((NumberAxis) chart.getYAxis())
                .setTickLabelFormatter(displaying(tick ->
                        tick.doubleValue() % 1 == 0 ? texts.numbers().of(BigDecimal.valueOf(tick.longValue())) : ""));
        return this;
    }

    void show(List<Phrase> names, List<Row> rows) {
        List<Row> charted = rows.stream()
                .map(row -> new Row(row.label(), row.month(), row.entries().subList(firstVariant, names.size())))
                .toList();
        chart.show(names.subList(firstVariant, names.size()), charted);
        table.getItems().clear();
        // All at once, since the table shares its width out after each change.
        List<TableColumn<Row, Row>> columns = new ArrayList<>();
        columns.add(twoLines("", LABEL_WIDTH, row -> new Lines(texts.of(row.label()), "")));
        IntStream.range(firstVariant, names.size())
                .forEach(variant -> columns.add(columnOf(variant, names.get(variant))));
        table.getColumns().setAll(columns);
        table.getItems().setAll(rows);
    }

    private TableColumn<Row, Row> columnOf(int variant, Phrase name) {
        Function<Row, Lines> lines = row -> new Lines(
                texts.orEmpty(row.shown(variant)),
                WhatIfDifferenceWording.change(row, variant, texts).orElse(""));
        return rightAligned(twoLines(texts.of(name), variant == 0 ? LABEL_WIDTH : AMOUNT_WIDTH, lines));
    }
}

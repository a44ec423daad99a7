package pl.tariffworkbench.ui.compare;

import static pl.tariffworkbench.ui.controls.NodeFactory.GAP;
import static pl.tariffworkbench.ui.controls.NodeFactory.fullWidth;
import static pl.tariffworkbench.ui.controls.NodeFactory.growing;
import static pl.tariffworkbench.ui.controls.NodeFactory.hint;
import static pl.tariffworkbench.ui.controls.NodeFactory.label;
import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;
import static pl.tariffworkbench.ui.controls.NodeFactory.row;
import static pl.tariffworkbench.ui.controls.NodeFactory.spacer;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;
import static pl.tariffworkbench.ui.controls.TableColumns.drawn;
import static pl.tariffworkbench.ui.controls.TableColumns.numbers;
import static pl.tariffworkbench.ui.controls.TableColumns.rightAligned;
import static pl.tariffworkbench.ui.controls.TableColumns.sortedBy;
import static pl.tariffworkbench.ui.controls.TableColumns.text;
import static pl.tariffworkbench.ui.controls.TableColumns.twoLines;

import atlantafx.base.theme.Styles;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.analysis.compare.ComparisonWording;
import pl.tariffworkbench.analysis.compare.HeatMapShade;
import pl.tariffworkbench.analysis.compare.ItemImpact;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.controls.DropDown;
import pl.tariffworkbench.ui.controls.Focus;
import pl.tariffworkbench.ui.controls.SegmentedChoice;
import pl.tariffworkbench.ui.controls.TwoLineCell.Lines;
import pl.tariffworkbench.ui.repricing.WorkingsComparisonWindow;
import pl.tariffworkbench.ui.screen.ViewContext;

/** The table of items that pay more, pay less or cannot be priced, with the remarks on the selected one. */
final class ItemImpactsPage extends VBox {
    private static final int NAME_WIDTH = 380;
    private static final int AMOUNT_WIDTH = 134;
    private static final int PERCENT_WIDTH = 105;
    private static final int RESULT_WIDTH = 150;
    private static final int REMARKS_WIDTH = 100;

    private final PortfolioImpactViewModel model;
    private final ViewContext context;
    private final TableView<ItemImpact> table = withId("impact-items", new TableView<>());
    private final SegmentedChoice<Optional<ItemImpact.Result>> filters;
    private final Label detail = withId("impact-item", fullWidth(paragraph("", "callout", "item-detail")));

    ItemImpactsPage(PortfolioImpactViewModel model, ViewContext context) {
        super(GAP / 2.0);
        this.model = model;
        this.context = context;
        filters = new SegmentedChoice<>(
                result -> "impact-filter-" + result.map(ItemImpact.Result::code).orElse("all"),
                this::filterText,
                model.filter()::set);

        table.getStyleClass().addAll(Styles.DENSE, "wrapping-names");
        table.setAccessibleText(context.text("compare.heading.impact"));
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_FLEX_LAST_COLUMN);
        table.setPlaceholder(hint(context.text("compare.impact.noItems")));
        table.getColumns().addAll(columns(context.texts()));
        Focus.selectFirstOnArrival(table, table.getSelectionModel());
        Button open = WorkingsComparisonWindow.openRowsOf(table, model::openWorkings, context);
        table.getSelectionModel().selectedItemProperty().subscribe((before, item) -> explain(item));
        context.watchAll(List.of(model.result(), model.filter()), this::list);
        getChildren().addAll(row(styled(filters, "filters"), spacer(), open), growing(table), detail);
    }

    private String filterText(Optional<ItemImpact.Result> result) {
        Message label = result.map(ItemImpact.Result::label).orElse(Message.of("compare.filter.all"));
        return context.text("core.cited", label, model.count(result));
    }

    private List<TableColumn<ItemImpact, ItemImpact>> columns(Texts texts) {
        Function<ItemImpact, String> name = item -> texts.of(item.name());
        Function<ItemImpact, Lines> wrappedName = item -> new Lines(name.apply(item), "");
        Function<ItemImpact, String> result = item -> texts.of(item.result().label());
        return List.of(
                sortedBy(name, twoLines(texts.get("compare.column.item"), NAME_WIDTH, wrappedName)),
                sortedBy(result, text(texts.get("compare.column.result"), RESULT_WIDTH, result)),
                numbers(texts.get("compare.column.old"), AMOUNT_WIDTH, ItemImpact::before, texts::money),
                numbers(texts.get("compare.column.new"), AMOUNT_WIDTH, ItemImpact::after, texts::money),
                numbers(
                        texts.get("compare.column.change"),
                        AMOUNT_WIDTH,
                        item -> item.change().orElse(null),
                        change -> texts.of(ComparisonWording.amount(change))),
                sortedBy(
                        item -> item.percent().orElse(null),
                        rightAligned(drawn("%", PERCENT_WIDTH, (cell, item) -> cell.setGraphic(chip(item))))),
                // Remarks are sentences, so the table only counts them. Choosing the row shows them.
                numbers(
                        texts.get("compare.column.remarks"),
                        REMARKS_WIDTH,
                        item -> item.remarks().isEmpty()
                                ? null
                                : BigDecimal.valueOf(item.remarks().size()),
                        BigDecimal::toPlainString));
    }

    private Label chip(ItemImpact item) {
        int heat = item.beforeAfter().map(HeatMapShade::of).orElse(0);
        String text = context.textOrEmpty(item.percent().map(ComparisonWording::percent));
        return heat == 0
                ? label(text)
                : label(TariffHeatMapCellFactory.arrow(heat) + text, "heat-chip", TariffHeatMapCellFactory.shade(heat));
    }

    private void list() {
        filters.show(DropDown.noneOr(model.filters()), model.filter().get());
        filters.disable(result -> model.count(result) == 0);
        table.getSelectionModel().clearSelection();
        table.getItems().setAll(model.listed());
        table.sort();
        explain(null);
    }

    private void explain(@Nullable ItemImpact item) {
        detail.setText(
                item == null
                        ? context.text("compare.impact.method") + " " + context.text("compare.impact.hint")
                        : model.describe(item));
    }
}

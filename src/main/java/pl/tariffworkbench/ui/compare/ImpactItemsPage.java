package pl.tariffworkbench.ui.compare;

import static pl.tariffworkbench.ui.controls.NodeFactory.GAP;
import static pl.tariffworkbench.ui.controls.NodeFactory.growing;
import static pl.tariffworkbench.ui.controls.NodeFactory.hint;
import static pl.tariffworkbench.ui.controls.NodeFactory.label;
import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;
import static pl.tariffworkbench.ui.controls.NodeFactory.row;
import static pl.tariffworkbench.ui.controls.NodeFactory.spacer;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import atlantafx.base.theme.Styles;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Function;
import javafx.scene.control.Label;
import javafx.scene.control.TableView;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.analysis.compare.BeforeAfter;
import pl.tariffworkbench.analysis.compare.FigureChangeWording;
import pl.tariffworkbench.analysis.compare.HeatMapShade;
import pl.tariffworkbench.analysis.compare.ItemImpact;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.ui.controls.Focus;
import pl.tariffworkbench.ui.controls.SegmentedChoice;
import pl.tariffworkbench.ui.controls.TableViewColumnFactory;
import pl.tariffworkbench.ui.controls.TwoLineCell;
import pl.tariffworkbench.ui.repricing.WorkingsComparisonWindow;
import pl.tariffworkbench.ui.screen.ViewContext;

/** Who pays more, who pays less, and who cannot be priced, with the treatment of the chosen item. */
final class ImpactItemsPage extends VBox {
    private static final int NAME_WIDTH = 380;
    private static final int AMOUNT_WIDTH = 134;
    private static final int PERCENT_WIDTH = 105;
    private static final int RESULT_WIDTH = 150;
    private static final int REMARKS_WIDTH = 100;

    private final ImpactViewModel model;
    private final ViewContext context;
    private final TableView<ItemImpact> table = withId("impact-items", new TableView<>());
    private final SegmentedChoice<Optional<ItemImpact.Result>> filters;
    private final Label detail = withId("impact-item", paragraph("", "callout", "item-detail"));

    ImpactItemsPage(ImpactViewModel model, ViewContext context) {
        super(GAP / 2.0);
        this.model = model;
        this.context = context;
        filters = styled(
                new SegmentedChoice<>(
                        result -> "impact-filter-"
                                + result.map(ItemImpact.Result::code).orElse("all"),
                        result -> context.text(
                                "core.cited",
                                result.map(ItemImpact.Result::label).orElse(Message.of("compare.filter.all")),
                                model.count(result)),
                        model.filter()::set),
                "filters");
        detail.setMaxWidth(Double.MAX_VALUE);
        table.getStyleClass().addAll(Styles.DENSE, "wrapping-names");
        table.setAccessibleText(context.text("compare.heading.impact"));
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_FLEX_LAST_COLUMN);
        table.setPlaceholder(hint(context.text("compare.impact.noItems")));
        addColumns();
        Focus.selectFirstOnArrival(table, table.getSelectionModel());
        WorkingsComparisonWindow.openFrom(table, model::openWorkings);
        table.getSelectionModel().selectedItemProperty().subscribe((before, item) -> explain(item));
        context.watch(model.result(), result -> list());
        context.watch(model.filter(), filter -> list());
        getChildren()
                .addAll(
                        row(filters, spacer(), WorkingsComparisonWindow.buttonFor(table, model::openWorkings, context)),
                        growing(table),
                        detail);
    }

    private void addColumns() {
        Function<ItemImpact, String> name = item -> context.text(item.name());
        table.getColumns()
                .add(TableViewColumnFactory.sortedBy(
                        name,
                        TableViewColumnFactory.twoLines(
                                context.text("compare.column.item"),
                                NAME_WIDTH,
                                item -> new TwoLineCell.Lines(name.apply(item), ""))));
        addText(
                "compare.column.result",
                RESULT_WIDTH,
                item -> context.text(item.result().label()));
        addAmount("compare.column.old", AMOUNT_WIDTH, ItemImpact::before, context.texts()::money);
        addAmount("compare.column.new", AMOUNT_WIDTH, ItemImpact::after, context.texts()::money);
        addAmount(
                "compare.column.change",
                AMOUNT_WIDTH,
                item -> item.change().orElse(null),
                change -> context.text(FigureChangeWording.amount(change)));
        table.getColumns()
                .add(TableViewColumnFactory.sortedBy(
                        item -> percentOf(item).orElse(null),
                        TableViewColumnFactory.rightAligned(TableViewColumnFactory.<ItemImpact>drawn(
                                "%", PERCENT_WIDTH, (cell, item) -> cell.setGraphic(chip(item))))));
        // Remarks are sentences, so the table only counts them. Choosing the row shows them.
        table.getColumns()
                .add(TableViewColumnFactory.numbers(
                        context.text("compare.column.remarks"),
                        REMARKS_WIDTH,
                        item -> item.remarks().isEmpty()
                                ? null
                                : BigDecimal.valueOf(item.remarks().size()),
                        BigDecimal::toPlainString));
    }

    private void addText(String titleKey, int width, Function<ItemImpact, String> text) {
        table.getColumns()
                .add(TableViewColumnFactory.sortedBy(
                        text, TableViewColumnFactory.text(context.text(titleKey), width, text)));
    }

    private void addAmount(
            String titleKey, int width, Function<ItemImpact, @Nullable Money> amount, Function<Money, String> text) {
        table.getColumns().add(TableViewColumnFactory.amounts(context.text(titleKey), width, amount, text));
    }

    private Label chip(ItemImpact item) {
        int heat = item.beforeAfter().map(HeatMapShade::of).orElse(0);
        String text = percentOf(item)
                .map(FigureChangeWording::percent)
                .map(context::text)
                .orElse("");
        return heat == 0 ? label(text) : label(HeatCells.arrow(heat) + text, "heat-chip", HeatCells.shade(heat));
    }

    private static Optional<BigDecimal> percentOf(ItemImpact item) {
        return item.beforeAfter().flatMap(BeforeAfter::roundedPercent);
    }

    private void list() {
        filters.show(model.filters(), model.filter().get());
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

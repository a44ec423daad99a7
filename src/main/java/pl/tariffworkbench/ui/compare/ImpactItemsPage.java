package pl.tariffworkbench.ui.compare;

import atlantafx.base.theme.Styles;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.analysis.compare.BeforeAfter;
import pl.tariffworkbench.analysis.compare.ChangeWording;
import pl.tariffworkbench.analysis.compare.HeatMapShade;
import pl.tariffworkbench.analysis.compare.Impact;
import pl.tariffworkbench.analysis.compare.ItemImpact;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.ui.controls.Focus;
import pl.tariffworkbench.ui.controls.Nodes;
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
    private final TableView<ItemImpact> table = Nodes.withId("impact-items", new TableView<>());
    private final HBox filters = new HBox(Nodes.GAP / 2.0);
    private final Label detail = Nodes.withId("impact-item", Nodes.paragraph("", "callout", "item-detail"));

    ImpactItemsPage(ImpactViewModel model, ViewContext context) {
        super(Nodes.GAP / 2.0);
        this.model = model;
        this.context = context;
        table.getStyleClass().addAll(Styles.DENSE, "impact-items");
        table.setAccessibleText(context.text("compare.heading.impact"));
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_FLEX_LAST_COLUMN);
        table.setPlaceholder(Nodes.hint(context.text("compare.impact.noItems")));
        addColumns();
        Focus.selectFirstOnArrival(table, table.getSelectionModel());
        table.getSelectionModel().selectedItemProperty().addListener((property, before, item) -> explain(item));
        context.watch(model.result(), result -> {
            filters.getChildren().clear();
            result.ifPresent(this::offerFilters);
            list();
        });
        context.watch(model.filter(), filter -> list());
        getChildren().addAll(filters, Nodes.growing(table), detail);
    }

    private void addColumns() {
        addText("compare.column.item", NAME_WIDTH, item -> context.text(item.name()));
        addText(
                "compare.column.result",
                RESULT_WIDTH,
                item -> context.text(item.result().label()));
        addNumber(context.text("compare.column.old"), AMOUNT_WIDTH, ItemImpact::before, context.texts()::money);
        addNumber(context.text("compare.column.new"), AMOUNT_WIDTH, ItemImpact::after, context.texts()::money);
        addNumber(
                context.text("compare.column.change"),
                AMOUNT_WIDTH,
                item -> item.change().orElse(null),
                change -> context.text(ChangeWording.amount(change)));
        addPercent();
        addRemarks();
    }

    /** Remarks are sentences, so the table only counts them. Choosing the row shows them. */
    private void addRemarks() {
        addNumber(
                context.text("compare.column.remarks"),
                REMARKS_WIDTH,
                item -> item.remarks().isEmpty()
                        ? null
                        : BigDecimal.valueOf(item.remarks().size()),
                BigDecimal::toPlainString);
    }

    private void addText(String titleKey, int width, Function<ItemImpact, String> text) {
        TableColumn<ItemImpact, String> column = new TableColumn<>(context.text(titleKey));
        column.setCellValueFactory(row -> new SimpleObjectProperty<>(text.apply(row.getValue())));
        column.setPrefWidth(width);
        table.getColumns().add(column);
    }

    private void addNumber(
            String title,
            int width,
            Function<ItemImpact, @Nullable BigDecimal> number,
            Function<BigDecimal, String> text) {
        addFigure(title, width, number, (cell, item) -> {
            BigDecimal value = number.apply(item);
            cell.setText(value == null ? "" : text.apply(value));
        });
    }

    private void addPercent() {
        Function<ItemImpact, Optional<BigDecimal>> percent =
                item -> item.shift().flatMap(BeforeAfter::roundedPercent);
        addFigure(
                "%",
                PERCENT_WIDTH, item -> percent.apply(item).orElse(null), (cell, item) -> {
                    int heat = item.shift().map(HeatMapShade::of).orElse(0);
                    String text = percent.apply(item)
                            .map(ChangeWording::percent)
                            .map(context::text)
                            .orElse("");
                    cell.setGraphic(
                            heat == 0
                                    ? Nodes.label(text)
                                    : Nodes.label(HeatCells.arrow(heat) + text, "heat-chip", HeatCells.shade(heat)));
                });
    }

    /** A right-aligned column that sorts by its number. */
    private void addFigure(
            String title,
            int width,
            Function<ItemImpact, @Nullable BigDecimal> number,
            BiConsumer<TableCell<ItemImpact, ItemImpact>, ItemImpact> draw) {
        TableColumn<ItemImpact, ItemImpact> column = new TableColumn<>(title);
        column.getStyleClass().add("amount-column");
        column.setPrefWidth(width);
        column.setCellValueFactory(row -> new SimpleObjectProperty<>(row.getValue()));
        column.setComparator(Comparator.comparing(number, Comparator.nullsFirst(Comparator.naturalOrder())));
        column.setCellFactory(ignored -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable ItemImpact item, boolean empty) {
                super.updateItem(item, empty);
                setText(null);
                setGraphic(null);
                if (item != null && !empty) {
                    draw.accept(this, item);
                }
            }
        });
        table.getColumns().add(column);
    }

    private void offerFilters(Impact impact) {
        ToggleGroup group = new ToggleGroup();
        addFilter(group, Optional.empty(), impact.items().size());
        for (ItemImpact.Result result : ItemImpact.Result.values()) {
            boolean always = result == ItemImpact.Result.PAYS_MORE || result == ItemImpact.Result.PAYS_LESS;
            if (always || impact.count(result) > 0) {
                addFilter(group, Optional.of(result), impact.count(result));
            }
        }
    }

    private void addFilter(ToggleGroup group, Optional<ItemImpact.Result> result, long count) {
        Message name = result.map(ItemImpact.Result::label).orElse(Message.of("compare.filter.all"));
        ToggleButton button = Nodes.styled(new ToggleButton(context.text("core.cited", name, count)), Styles.SMALL);
        button.setId("impact-filter-" + result.map(ItemImpact.Result::code).orElse("all"));
        button.setToggleGroup(group);
        button.setSelected(model.filter().get().equals(result));
        button.setDisable(count == 0);
        button.setOnAction(event -> {
            button.setSelected(true);
            model.filter().set(result);
        });
        filters.getChildren().add(button);
    }

    private void list() {
        table.getSelectionModel().clearSelection();
        table.getItems().setAll(model.listed());
        table.sort();
        explain(null);
    }

    private String remarks(ItemImpact item) {
        return item.remarks().stream().map(context::text).collect(Collectors.joining(" "));
    }

    private void explain(@Nullable ItemImpact item) {
        detail.setText(
                item == null
                        ? context.text("compare.impact.method") + " " + context.text("compare.impact.hint")
                        : (model.describe(item) + "\n" + remarks(item)).strip());
    }
}

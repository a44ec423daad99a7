package pl.tariffworkbench.ui.whatif.wholecase;

import static pl.tariffworkbench.ui.controls.NodeFactory.fullWidth;
import static pl.tariffworkbench.ui.controls.NodeFactory.growing;
import static pl.tariffworkbench.ui.controls.NodeFactory.hint;
import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;
import static pl.tariffworkbench.ui.controls.NodeFactory.row;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;
import static pl.tariffworkbench.ui.controls.TableColumns.numbers;
import static pl.tariffworkbench.ui.controls.TableColumns.sortedBy;
import static pl.tariffworkbench.ui.controls.TableColumns.text;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Function;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.VBox;
import pl.tariffworkbench.analysis.wholecase.ItemRevenueByVariant;
import pl.tariffworkbench.analysis.wholecase.RevenueChangeHistogram;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.controls.Focus;
import pl.tariffworkbench.ui.repricing.WorkingsComparisonWindow;
import pl.tariffworkbench.ui.screen.ViewContext;

/** The tab that ranks items by their change under the selected scenario. Each row opens its two workings. */
final class WinnersAndLosersPage extends VBox {
    private static final int NAME_WIDTH = 170;
    private static final int AMOUNT_WIDTH = 130;
    private static final int PERCENT_WIDTH = 84;

    private final CaseWhatIfViewModel model;
    private final Texts texts;
    private final Label summary = withId("case-summary", growing(paragraph("", Styles.TEXT_SMALL)));
    private final TableView<ItemRevenueByVariant> table =
            withId("case-customers", growing(styled(new TableView<>(), Styles.DENSE)));

    WinnersAndLosersPage(CaseWhatIfViewModel model, ViewContext context) {
        this.model = model;
        this.texts = context.texts();
        table.setAccessibleText(texts.of(CaseWhatIfViewModel.Page.CUSTOMERS.label()));
        table.setPlaceholder(hint(texts.get("compare.impact.noItems")));
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        Focus.selectFirstOnArrival(table, table.getSelectionModel());
        Button open = WorkingsComparisonWindow.openRowsOf(table, model::openWorkings, context);
        summary.setPrefWidth(0);
        getChildren().addAll(row(fullWidth(summary), open), table);
        context.watchAll(List.of(model.result(), model.selected()), this::show);
    }

    private void show() {
        table.getSelectionModel().clearSelection();
        table.getItems().clear();
        table.getColumns().clear();
        model.result().getValue().ifPresent(result -> {
            int variant = model.selectedIn(result);
            RevenueChangeHistogram histogram = result.histogramOf(variant);
            summary.setText(texts.join(" ", histogram.summary()));
            table.getColumns().addAll(columns(result.names(), variant));
            table.getItems().setAll(histogram.ranked());
        });
    }

    private List<TableColumn<ItemRevenueByVariant, ItemRevenueByVariant>> columns(List<Phrase> names, int variant) {
        Function<ItemRevenueByVariant, String> id = item -> item.item().id();
        Function<ItemRevenueByVariant, String> group = item -> texts.of(item.group());
        return List.of(
                sortedBy(id, text(texts.get("compare.column.item"), NAME_WIDTH, id)),
                sortedBy(group, text(texts.get("revenue.column.group"), AMOUNT_WIDTH, group)),
                numbers(texts.of(names.get(0)), AMOUNT_WIDTH, item -> item.net(0), texts::money),
                numbers(texts.of(names.get(variant)), AMOUNT_WIDTH, item -> item.net(variant), texts::money),
                numbers(
                        texts.get("compare.column.change"),
                        AMOUNT_WIDTH,
                        item -> item.change(variant),
                        change -> texts.signed(change.zloty(), Unit.PLN)),
                numbers(
                        "%",
                        PERCENT_WIDTH,
                        item -> item.percent(variant).orElse(null),
                        percent -> texts.signed(percent, Unit.PERCENT)));
    }
}

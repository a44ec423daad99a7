package pl.tariffworkbench.ui.casetable;

import static pl.tariffworkbench.ui.controls.NodeFactory.label;

import atlantafx.base.theme.Styles;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.geometry.Point2D;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableColumn.SortType;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.apache.poi.ss.usermodel.Row;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.analysis.summary.SummarisedItem;
import pl.tariffworkbench.ui.casetable.ItemFilterAndSort.Column;
import pl.tariffworkbench.ui.controls.ContextMenuKey;
import pl.tariffworkbench.ui.controls.KeyActions;
import pl.tariffworkbench.ui.controls.TableColumns;
import pl.tariffworkbench.ui.controls.TwoLineCell;
import pl.tariffworkbench.ui.screen.ViewContext;
import pl.tariffworkbench.ui.state.ScreenId;
import pl.tariffworkbench.ui.state.Workbench;

/** The table of the case's items. Sorting is left to the view-model, which does it off the JavaFX thread. */
final class CaseItemsTableView extends MultiSelectTable<SummarisedItem> {

    private static final PseudoClass REFUSED = PseudoClass.getPseudoClass("refused");

    private final CaseTableViewModel tableModel;
    private final ItemCommandsViewModel model;
    private final ViewContext context;
    private final Map<TableColumn<SummarisedItem, ?>, Column> sortKeys = new LinkedHashMap<>();
    private ItemFilterAndSort shownQuery = ItemFilterAndSort.ALL;
    private boolean showingSorting;

    CaseItemsTableView(CaseViewModel screen, ViewContext context) {
        this.tableModel = screen.table();
        this.model = screen.items();
        this.context = context;
        setId("items");
        setAccessibleText(context.text("case.page.items"));
        setColumnResizePolicy(CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        setRowFactory(table -> new ItemRow());
        addKeys();
        addColumns();
        followSorting();
        // Unfolding the working must not hide the row that it belongs to.
        heightProperty()
                .subscribe((before, now) ->
                        Platform.runLater(() -> model.currentRow().ifPresent(this::reveal)));

        context.watch(tableModel.current(), current -> showRows());
        context.watch(tableModel.state(), state -> showPlaceholder());
        Workbench workbench = screen.workbench();
        context.watchAll(List.of(workbench.openCase().selected(), workbench.screen()), () -> {
            if (workbench.screen().get() == ScreenId.CASE) {
                selectCurrent();
            }
        });
    }

    @Override
    void selectionChanged(List<SummarisedItem> selected) {
        model.select(selected);
    }

    private void addColumns() {
        add(
                Column.NAME,
                150,
                "words",
                entry -> entry.item().id(),
                entry -> itemTexts().ownVat(entry));
        add(
                Column.RULE,
                465,
                "words",
                entry -> itemTexts().rule(entry),
                entry -> itemTexts().details(entry));
        add(Column.PERIOD, 205, "words", entry -> itemTexts().period(entry), entry -> "");
        add(Column.VERSION, 135, "words", entry -> itemTexts().version(entry), entry -> "");
        add(
                Column.NET,
                160,
                "figures",
                entry -> itemTexts().net(entry),
                entry -> itemTexts().difference(entry));
    }

    private void add(
            Column key,
            int width,
            String style,
            Function<SummarisedItem, String> first,
            Function<SummarisedItem, String> second) {
        TableColumn<SummarisedItem, SummarisedItem> column = TableColumns.twoLines(
                context.text(key.label()),
                width,
                entry -> new TwoLineCell.Lines(first.apply(entry), second.apply(entry)));
        column.setId("column-" + key.code());
        column.getStyleClass().add(style);
        column.setMinWidth(width / 2.0);
        column.setSortable(true);
        getColumns().add(column);
        sortKeys.put(column, key);
    }

    private void followSorting() {
        context.watch(tableModel.query(), this::showSorting);
        setOnSort(event -> {
            event.consume();
            if (!showingSorting) {
                Optional<TableColumn<SummarisedItem, ?>> first =
                        getSortOrder().stream().findFirst();
                Column key = first.map(sortKeys::get).orElse(Column.POSITION);
                boolean descending = first.isPresent() && first.get().getSortType() == SortType.DESCENDING;
                tableModel.changeQuery(before -> before.sortedBy(key, descending));
            }
        });
    }

    private void showSorting(ItemFilterAndSort query) {
        List<TableColumn<SummarisedItem, ?>> sorted = getColumns().stream()
                .filter(column -> sortKeys.get(column) == query.sortBy())
                .toList();
        showingSorting = true;
        sorted.forEach(column -> column.setSortType(query.descending() ? SortType.DESCENDING : SortType.ASCENDING));
        if (!getSortOrder().equals(sorted)) {
            getSortOrder().setAll(sorted);
        }
        showingSorting = false;
    }

    private void showRows() {
        boolean newQuery = !shownQuery.equals(tableModel.get().request().query());
        shownQuery = tableModel.get().request().query();
        OptionalInt row = model.currentRow();
        show(tableModel.get().shown(), row);
        if (newQuery) {
            scrollTo(0);
        } else {
            row.ifPresent(this::reveal);
        }
        showPlaceholder();
    }

    private void selectCurrent() {
        OptionalInt row = model.currentRow();
        if (row.isEmpty() || !isSelected(row.getAsInt())) {
            selectOnly(row);
            row.ifPresent(this::reveal);
        }
    }

    private void reveal(int row) {
        boolean inView = lookup(".virtual-flow") instanceof VirtualFlow<?> flow
                && flow.getLastVisibleCell() != null
                && row >= flow.getFirstVisibleCell().getIndex()
                && row < flow.getLastVisibleCell().getIndex();
        if (!inView) {
            scrollTo(Math.max(0, row - 1));
        }
    }

    private void showPlaceholder() {
        String key = tableModel.get().summaries().entries().isEmpty() ? "case.empty" : "case.noMatch";
        setPlaceholder(label(tableModel.isUpToDate() ? context.text(key) : "", Styles.TEXT_MUTED));
    }

    private void addKeys() {
        KeyActions.intercept(this, KeyCode.ENTER, model::editInCalculator);
        KeyActions.intercept(this, KeyCode.DELETE, model::delete);
        KeyActions.intercept(this, KeyCode.F2, model::rename);
        KeyActions.intercept(this, key -> key.getCode() == KeyCode.D && key.isShortcutDown(), model::duplicate);
        KeyActions.intercept(this, ContextMenuKey::isPressedIn, () -> {
            Point2D middle = localToScreen(getWidth() / 2, getHeight() / 4);
            getContextMenu().show(this, middle.getX(), middle.getY());
        });
    }

    private ItemSummaryTexts itemTexts() {
        return tableModel.get().itemTexts();
    }

    private final class ItemRow extends Row {

        ItemRow() {
            setOnMouseClicked(event -> {
                if (event.getClickCount() == 2 && event.getButton() == MouseButton.PRIMARY && !isEmpty()) {
                    model.editInCalculator();
                }
            });
        }

        @Override
        protected void updateItem(@Nullable SummarisedItem entry, boolean empty) {
            super.updateItem(entry, empty);
            pseudoClassStateChanged(REFUSED, entry != null && entry.summary().isRefused());
        }
    }
}

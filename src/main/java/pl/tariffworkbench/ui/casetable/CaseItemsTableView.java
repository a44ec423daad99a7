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
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import org.apache.poi.ss.usermodel.Row;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.analysis.ledger.SummarisedItem;
import pl.tariffworkbench.ui.controls.ContextMenuKey;
import pl.tariffworkbench.ui.controls.TableViewColumnFactory;
import pl.tariffworkbench.ui.controls.TwoLineCell;
import pl.tariffworkbench.ui.screen.ViewContext;
import pl.tariffworkbench.ui.services.LatestJob;
import pl.tariffworkbench.ui.state.ScreenId;
import pl.tariffworkbench.ui.state.Workbench;

/** The items on show. Sorting is left to the view-model, which does it off the JavaFX thread. */
final class CaseItemsTableView extends MultiSelectTable<SummarisedItem> {

    private static final PseudoClass REFUSED = PseudoClass.getPseudoClass("refused");

    private final CaseTableViewModel listing;
    private final ItemCommandsViewModel model;
    private final ViewContext context;
    private final Map<TableColumn<SummarisedItem, ?>, ItemFilterAndSort.Column> sortKeys = new LinkedHashMap<>();
    private ItemFilterAndSort shownQuery = ItemFilterAndSort.ALL;
    private boolean showingSorting;

    CaseItemsTableView(CaseViewModel screen, ViewContext context) {
        this.listing = screen.listing();
        this.model = screen.items();
        this.context = context;
        setId("items");
        setAccessibleText(context.text("case.page.items"));
        setColumnResizePolicy(CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        setRowFactory(table -> new ItemRow());
        addEventFilter(KeyEvent.KEY_PRESSED, this::runCommand);
        addColumns();
        followSorting();
        // Unfolding the working must not hide the row that it belongs to.
        heightProperty()
                .subscribe((before, now) ->
                        Platform.runLater(() -> model.currentRow().ifPresent(this::reveal)));

        context.watch(listing.current(), current -> showListing());
        context.watch(listing.state(), state -> showPlaceholder());
        Workbench workbench = screen.workbench();
        Runnable follow = () -> {
            if (workbench.screen().get() == ScreenId.CASE) {
                selectCurrent();
            }
        };
        context.watch(workbench.openCase().selected(), position -> follow.run());
        context.watch(workbench.screen(), inView -> follow.run());
    }

    @Override
    void selectionChanged(List<SummarisedItem> selected) {
        model.select(selected);
    }

    private void addColumns() {
        add(ItemFilterAndSort.Column.NAME, 150, "words", entry -> entry.item().id(), entry -> words().ownVat(entry));
        add(ItemFilterAndSort.Column.RULE, 465, "words", entry -> words().rule(entry), entry -> words().details(entry));
        add(ItemFilterAndSort.Column.PERIOD, 205, "words", entry -> words().period(entry), entry -> "");
        add(ItemFilterAndSort.Column.VERSION, 135, "words", entry -> words().version(entry), entry -> "");
        add(
                ItemFilterAndSort.Column.NET,
                160,
                "figures",
                entry -> words().net(entry),
                entry -> entry.verdict().differs() ? words().verdict(entry) : "");
    }

    private void add(
            ItemFilterAndSort.Column key,
            int width,
            String style,
            Function<SummarisedItem, String> first,
            Function<SummarisedItem, String> second) {
        TableColumn<SummarisedItem, SummarisedItem> column = TableViewColumnFactory.twoLines(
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
        context.watch(listing.query(), this::showSorting);
        setOnSort(event -> {
            event.consume();
            if (!showingSorting) {
                Optional<TableColumn<SummarisedItem, ?>> first =
                        getSortOrder().stream().findFirst();
                listing.ask(before -> before.sortedBy(
                        first.map(sortKeys::get).orElse(ItemFilterAndSort.Column.POSITION),
                        first.filter(column -> column.getSortType() == TableColumn.SortType.DESCENDING)
                                .isPresent()));
            }
        });
    }

    private void showSorting(ItemFilterAndSort query) {
        List<TableColumn<SummarisedItem, ?>> sorted = getColumns().stream()
                .filter(column -> sortKeys.get(column) == query.sortBy())
                .toList();
        showingSorting = true;
        sorted.forEach(column -> column.setSortType(
                query.descending() ? TableColumn.SortType.DESCENDING : TableColumn.SortType.ASCENDING));
        if (!getSortOrder().equals(sorted)) {
            getSortOrder().setAll(sorted);
        }
        showingSorting = false;
    }

    private void showListing() {
        boolean newQuery = !shownQuery.equals(listing.get().request().query());
        shownQuery = listing.get().request().query();
        OptionalInt row = model.currentRow();
        show(listing.get().shown(), row);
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
        String key = listing.get().ledger().entries().isEmpty() ? "case.empty" : "case.noMatch";
        boolean current = listing.state().getValue() == LatestJob.State.IDLE;
        setPlaceholder(label(current ? context.text(key) : "", Styles.TEXT_MUTED));
    }

    private void runCommand(KeyEvent event) {
        if (event.getCode() == KeyCode.ENTER) {
            model.editInCalculator();
        } else if (event.getCode() == KeyCode.DELETE) {
            model.delete();
        } else if (event.getCode() == KeyCode.F2) {
            model.rename();
        } else if (event.getCode() == KeyCode.D && event.isShortcutDown()) {
            model.duplicate();
        } else if (ContextMenuKey.isPressedIn(event)) {
            Point2D middle = localToScreen(getWidth() / 2, getHeight() / 4);
            getContextMenu().show(this, middle.getX(), middle.getY());
        } else {
            return;
        }
        event.consume();
    }

    private ItemSummaryTexts words() {
        return listing.get().words();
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

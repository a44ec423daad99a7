package pl.tariffworkbench.ui.casetable;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import javafx.beans.property.SimpleObjectProperty;
import javafx.css.PseudoClass;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.analysis.ledger.LedgerEntry;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.controls.Nodes;
import pl.tariffworkbench.ui.controls.ViewContext;
import pl.tariffworkbench.ui.state.ScreenId;
import pl.tariffworkbench.ui.state.Workbench;

/** The items on show. Sorting is left to the view-model, which does it off the window's thread. */
final class ItemTable extends TableView<LedgerEntry> {

    private static final PseudoClass REFUSED = PseudoClass.getPseudoClass("refused");
    private static final PseudoClass ALL_SELECTED = PseudoClass.getPseudoClass("all-selected");
    private static final int ROW_HEIGHT = 41;

    private final ListingViewModel listing;
    private final ItemsViewModel model;
    private final ViewContext context;
    private final Map<TableColumn<LedgerEntry, ?>, ItemQuery.Column> sortKeys = new LinkedHashMap<>();
    private ItemQuery shownQuery = ItemQuery.ALL;
    private boolean showing;

    ItemTable(CaseViewModel screen, ViewContext context) {
        this.listing = screen.listing();
        this.model = screen.items();
        this.context = context;
        setId("items");
        setAccessibleText(context.text("case.page.items"));
        setFixedCellSize(ROW_HEIGHT);
        setColumnResizePolicy(CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        setRowFactory(table -> new ItemRow());
        addEventFilter(KeyEvent.KEY_PRESSED, this::onKey);
        addColumns();
        followSorting();

        getSelectionModel().getSelectedItems().subscribe(this::reportSelection);
        context.watch(listing.revision(), revision -> showListing());
        Workbench workbench = screen.workbench();
        Runnable follow = () -> {
            if (workbench.screen().get() == ScreenId.CASE) {
                selectCurrent(true);
            }
        };
        context.watch(workbench.openCase().selected(), position -> follow.run());
        context.watch(workbench.screen(), inView -> follow.run());
        context.watch(listing.state(), state -> showPlaceholder());
    }

    private void addColumns() {
        Texts texts = context.texts();
        add(ItemQuery.Column.POSITION, 74, "figure", entry -> String.valueOf(entry.position() + 1), entry -> "");
        add(ItemQuery.Column.NAME, 130, "words", entry -> entry.item().id(), entry -> "");
        add(ItemQuery.Column.RULE, 470, "details", entry -> words().rule(entry), entry -> {
            String remark = words().remark(entry);
            return remark.isEmpty() ? words().description(entry) : remark;
        });
        add(
                ItemQuery.Column.PERIOD,
                216,
                "words",
                entry -> Optional.ofNullable(entry.summary().period())
                        .map(texts::period)
                        .orElse(""),
                entry -> "");
        add(ItemQuery.Column.VERSION, 120, "words", entry -> words().version(entry), entry -> "");
        add(
                ItemQuery.Column.NET,
                160,
                "figure",
                entry -> words().net(entry),
                entry -> entry.verdict().differs()
                        ? texts.get("case.verdict." + entry.verdict().code())
                        : "");
    }

    private void add(
            ItemQuery.Column key,
            int width,
            String style,
            Function<LedgerEntry, String> first,
            Function<LedgerEntry, String> second) {
        TableColumn<LedgerEntry, LedgerEntry> column = new TableColumn<>(context.text("case.column." + key.code()));
        column.setId("column-" + key.code());
        column.getStyleClass().add(style);
        column.setPrefWidth(width);
        column.setReorderable(false);
        column.setCellValueFactory(cell -> new SimpleObjectProperty<>(cell.getValue()));
        column.setCellFactory(owner -> new TwoLineCell(first, second));
        getColumns().add(column);
        sortKeys.put(column, key);
    }

    private void followSorting() {
        ItemQuery query = listing.query().getValue();
        sortKeys.forEach((column, key) -> {
            if (key == query.sortBy()) {
                column.setSortType(
                        query.descending() ? TableColumn.SortType.DESCENDING : TableColumn.SortType.ASCENDING);
                getSortOrder().add(column);
            }
        });
        setOnSort(event -> {
            event.consume();
            Optional<TableColumn<LedgerEntry, ?>> first =
                    getSortOrder().stream().findFirst();
            listing.ask(before -> before.sortedBy(
                    first.map(sortKeys::get).orElse(ItemQuery.Column.POSITION),
                    first.filter(column -> column.getSortType() == TableColumn.SortType.DESCENDING)
                            .isPresent()));
        });
    }

    private void showListing() {
        boolean newQuery = !shownQuery.equals(listing.get().request().query());
        shownQuery = listing.get().request().query();

        showing = true;
        getSelectionModel().clearSelection();
        if (newQuery) {
            scrollTo(0);
        }
        getItems().setAll(listing.get().shown());
        selectCurrent(!newQuery);
        showing = false;
        reportSelection();
        showPlaceholder();
    }

    private void selectCurrent(boolean reveal) {
        OptionalInt row = model.currentRow();
        if (row.isEmpty()) {
            getSelectionModel().clearSelection();
        } else if (!getSelectionModel().isSelected(row.getAsInt())) {
            getSelectionModel().clearAndSelect(row.getAsInt());
            if (reveal && !isInView(row.getAsInt())) {
                scrollTo(Math.max(0, row.getAsInt() - 1));
            }
        }
    }

    private boolean isInView(int row) {
        return lookup(".virtual-flow") instanceof VirtualFlow<?> flow
                && flow.getLastVisibleCell() != null
                && row >= flow.getFirstVisibleCell().getIndex()
                && row < flow.getLastVisibleCell().getIndex();
    }

    private void reportSelection() {
        if (!showing) {
            pseudoClassStateChanged(ALL_SELECTED, false);
            model.select(getSelectionModel().getSelectedItems());
        }
    }

    private void showPlaceholder() {
        String key = listing.get().ledger().entries().isEmpty() ? "case.empty" : "case.noMatch";
        boolean current = listing.state().getValue() == ListingViewModel.State.CURRENT;
        setPlaceholder(Nodes.hint(current ? context.text(key) : ""));
    }

    private void onKey(KeyEvent event) {
        if (event.getCode() == KeyCode.ENTER) {
            model.editInCalculator();
        } else if (event.getCode() == KeyCode.DELETE) {
            model.delete();
        } else if (event.getCode() == KeyCode.F2) {
            model.rename();
        } else if (event.getCode() == KeyCode.D && event.isShortcutDown()) {
            model.duplicate();
        } else if (event.getCode() == KeyCode.A && event.isShortcutDown() && !event.isAltDown()) {
            selectEveryRow();
        } else {
            return;
        }
        event.consume();
    }

    /** The table's own selection takes seconds to fill and to clear at 100 000 rows, so the rows are only painted. */
    private void selectEveryRow() {
        getSelectionModel().clearSelection();
        pseudoClassStateChanged(ALL_SELECTED, true);
        model.select(listing.get().shown());
    }

    private EntryTexts words() {
        return listing.get().words();
    }

    private final class ItemRow extends TableRow<LedgerEntry> {

        ItemRow() {
            setOnMouseClicked(event -> {
                if (event.getClickCount() == 2 && event.getButton() == MouseButton.PRIMARY && !isEmpty()) {
                    model.editInCalculator();
                }
            });
        }

        @Override
        protected void updateItem(@Nullable LedgerEntry entry, boolean empty) {
            super.updateItem(entry, empty);
            pseudoClassStateChanged(REFUSED, entry != null && entry.summary().isRefused());
        }
    }
}

package pl.tariffworkbench.ui.casetable;

import static pl.tariffworkbench.ui.controls.NodeFactory.button;
import static pl.tariffworkbench.ui.controls.NodeFactory.growing;
import static pl.tariffworkbench.ui.controls.NodeFactory.iconButton;
import static pl.tariffworkbench.ui.controls.NodeFactory.label;
import static pl.tariffworkbench.ui.controls.NodeFactory.searchField;
import static pl.tariffworkbench.ui.controls.NodeFactory.spacer;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.ui.casetable.ItemFilterAndSort.Column;
import pl.tariffworkbench.ui.casetable.ItemFilterAndSort.Show;
import pl.tariffworkbench.ui.controls.DropDown;
import pl.tariffworkbench.ui.controls.MenuButtonFactory;
import pl.tariffworkbench.ui.form.RulePicker;
import pl.tariffworkbench.ui.screen.ViewContext;
import pl.tariffworkbench.ui.state.UndoHistory;

/** The table of items, with its commands and the working of the selected one. */
final class CaseItemsPage extends VBox {

    private static final int SEARCH_WIDTH = 190;
    private static final int SHOW_WIDTH = 170;

    private final CaseViewModel model;
    private final ItemCommandsViewModel items;
    private final ViewContext context;
    private final RulePicker add;
    private final CaseItemsTableView table;

    CaseItemsPage(CaseViewModel model, Runnable importPortfolio, ViewContext context) {
        this.model = model;
        this.items = model.items();
        this.context = context;

        add = new RulePicker(
                context.text("case.command.add"),
                () -> model.workbench().calculator().rules(),
                context,
                items::add);
        table = growing(new CaseItemsTableView(model, context));
        table.setContextMenu(new ContextMenu(
                MenuButtonFactory.item(context.text("case.command.calculator"), items::editInCalculator),
                MenuButtonFactory.item(context.text("case.command.rename"), items::rename),
                MenuButtonFactory.item(context.text("version.vat.command"), items::setVat),
                MenuButtonFactory.item(context.text("case.command.duplicate"), items::duplicate),
                MenuButtonFactory.item(context.text("case.command.delete"), items::delete),
                new SeparatorMenuItem(),
                sortMenu()));
        Node overWorking = ItemWorkingPane.under(table, count(), items.workingOpen(), model, context);
        getChildren().addAll(toolbar(importPortfolio), overWorking);
    }

    @Override
    public void requestFocus() {
        (model.workbench().openCase().get().items().isEmpty() ? add : table).requestFocus();
    }

    private Node toolbar(Runnable importPortfolio) {
        withId("add-item", styled(add, Styles.ACCENT)).setMinWidth(USE_PREF_SIZE);

        Button calculator = button(
                "edit-in-calculator", context.text("case.button.calculator"), Feather.SLIDERS, items::editInCalculator);
        Button wizard =
                button("edit-in-wizard", context.text("case.button.wizard"), Feather.FILE_TEXT, items::editInWizard);
        calculator.setTooltip(new Tooltip(context.text("case.command.calculator")));
        wizard.setTooltip(new Tooltip(context.text("case.command.wizard")));
        Button rename = icon("rename", Feather.EDIT_2, items::rename);
        Button vat = iconButton("item-vat", context.text("version.vat.command"), Feather.PERCENT, items::setVat);
        Button duplicate = icon("duplicate", Feather.COPY, items::duplicate);
        Button delete = icon("delete", Feather.TRASH_2, items::delete);
        context.watch(items.selection(), selected -> {
            Stream.of(calculator, rename).forEach(button -> button.setDisable(selected.size() != 1));
            Stream.of(vat, duplicate, delete).forEach(button -> button.setDisable(selected.isEmpty()));
            wizard.setDisable(!items.suitsWizard());
        });

        UndoHistory<Case> history = model.workbench().openCase().history();
        Button undo = icon("undo", Feather.CORNER_UP_LEFT, history::undo);
        Button redo = icon("redo", Feather.CORNER_UP_RIGHT, history::redo);
        context.watch(history.canUndo(), possible -> undo.setDisable(!possible));
        context.watch(history.canRedo(), possible -> redo.setDisable(!possible));

        Button importing =
                button("import-items", context.text("case.command.import"), Feather.DOWNLOAD, importPortfolio);
        HBox icons = new HBox(rename, vat, duplicate, delete, undo, redo);
        return styled(new HBox(add, importing, calculator, wizard, icons, spacer(), search(), show()), "case-tools");
    }

    /** The keyboard's way to sort, since the column headings answer only to the mouse. */
    private Menu sortMenu() {
        Menu menu = new Menu(context.text("case.command.sort"));
        for (Column column : Column.values()) {
            Runnable sort = () -> model.table().changeQuery(query -> query.sortedAgainBy(column));
            menu.getItems().add(MenuButtonFactory.item(context.text(column.label()), sort));
        }
        return menu;
    }

    private Node search() {
        TextField search = searchField("item-search", context.text("case.search"));
        search.setPrefWidth(SEARCH_WIDTH);
        context.watch(model.table().query(), query -> {
            if (!query.search().equals(search.getText())) {
                search.setText(query.search());
            }
        });
        search.textProperty().subscribe((before, typed) -> model.table().changeQuery(query -> query.searching(typed)));
        return search;
    }

    private Node show() {
        DropDown<Show> show = new DropDown<>(
                choice -> context.text("case.show." + choice.code()),
                choice -> model.table().changeQuery(query -> query.showing(choice)));
        show.setAccessibleText(context.text("case.show"));
        show.setPrefWidth(SHOW_WIDTH);
        context.watch(model.table().query(), query -> show.show(List.of(Show.values()), query.show()));
        return withId("item-filter", show);
    }

    private Node count() {
        Label count = withId("item-count", label("", Styles.TEXT_MUTED, Styles.TEXT_SMALL));
        context.watchAll(
                List.of(model.table().current(), items.selection()), () -> count.setText(context.text(items.count())));
        return count;
    }

    private Button icon(String command, Ikon icon, Runnable action) {
        return iconButton(command + "-item", context.text("case.command." + command), icon, action);
    }
}

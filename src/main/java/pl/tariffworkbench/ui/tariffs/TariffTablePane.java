package pl.tariffworkbench.ui.tariffs;

import static pl.tariffworkbench.ui.controls.NodeFactory.button;
import static pl.tariffworkbench.ui.controls.NodeFactory.growing;
import static pl.tariffworkbench.ui.controls.NodeFactory.hint;
import static pl.tariffworkbench.ui.controls.NodeFactory.label;
import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;
import static pl.tariffworkbench.ui.controls.NodeFactory.row;
import static pl.tariffworkbench.ui.controls.NodeFactory.setShown;
import static pl.tariffworkbench.ui.controls.NodeFactory.spacer;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.tariff.FigureProvenance;
import pl.tariffworkbench.domain.tariff.TariffTable;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.ui.controls.DropDown;
import pl.tariffworkbench.ui.controls.Focus;
import pl.tariffworkbench.ui.controls.MenuButtonFactory;
import pl.tariffworkbench.ui.grid.GridView;
import pl.tariffworkbench.ui.screen.ViewContext;

/** Shows one table: the table picker and commands, the grid, and the source of the current cell. */
final class TariffTablePane extends VBox {

    /** Fits the longest title. The picker shrinks if the commands beside it need the room. */
    private static final double PICKER_WIDTH = 520;

    private final TariffEditorViewModel model;
    private final TariffTableCommands commands;
    private final ViewContext context;
    private final GridView grid;

    TariffTablePane(TariffEditorViewModel model, ViewContext context) {
        super(8);
        this.model = model;
        this.context = context;
        commands = new TariffTableCommands(model);
        grid = withId("tariff-grid", growing(new GridView(context.text("editor.table"), model.grid(), context)));
        HBox bar = row(6, picker());
        if (model.isOwnDraft()) {
            bar.getChildren().addAll(tools());
        }
        getChildren().addAll(bar, grid, cellSource(), legend());
    }

    @Override
    public void requestFocus() {
        grid.requestFocus();
    }

    private Node picker() {
        DropDown<String> picker = withId("table-picker", new DropDown<>(this::titleOf, model.navigation()::showTable));
        picker.setAccessibleText(context.text("editor.table"));
        picker.setPrefWidth(PICKER_WIDTH);
        picker.setMinWidth(0);
        Runnable show = () -> picker.show(
                model.current().tables().stream().map(TariffTable::id).toList(),
                model.table().table().id());
        context.watch(model.table().changes(), changed -> show.run());
        // If the open cell's text was refused, the table did not change, so reset the picker.
        picker.setOnHidden(event -> show.run());
        return picker;
    }

    private String titleOf(String tableId) {
        TariffVersion version = model.current();
        return version.table(tableId)
                .map(table -> context.texts().cited(table.title(), version.cite(table.clause())))
                .orElse("");
    }

    private List<Node> tools() {
        Button raise = button(
                "raise", context.text("editor.raise"), Feather.PERCENT, Focus.returningTo(grid, commands::raise));
        grid.addCommand(raise.getText(), commands::raise);
        MenuButton rows = MenuButtonFactory.named(
                "rows",
                context.text("editor.rows"),
                item("editor.addRow", commands::addRow),
                item("editor.renameRow", commands::renameRow),
                item("editor.removeRows", commands::removeRows));
        if (model.draft().family() == Family.DISTRIBUTION) {
            MenuItem rename = item("version.area.rename", commands::renameArea);
            MenuItem remove = item("version.area.remove", commands::removeArea);
            rows.getItems()
                    .addAll(new SeparatorMenuItem(), item("version.area.add", commands::addArea), rename, remove);
            enableWhen(rows, () -> commands.area().isPresent(), rename, remove);
        }
        MenuItem unit = item("editor.unit", commands::changeUnit);
        MenuButton cells = MenuButtonFactory.named(
                "cells",
                context.text("editor.cells"),
                item("grid.paste", model.grid()::paste),
                item("grid.fillDown", model.grid()::fillDown),
                new SeparatorMenuItem(),
                cellCommand("editor.confirm", commands::confirm),
                cellCommand("version.confirmTable", commands::confirmTable),
                cellCommand("editor.markUnknown", commands::markUnknown),
                cellCommand("editor.restore", commands::restore),
                cellCommand("editor.cite", commands::cite),
                item("version.clauseNumbers", commands::showClauseNumbers),
                unit);
        enableWhen(cells, () -> !commands.units().isEmpty(), unit);
        unit.setVisible(model.draft().family() == Family.DISTRIBUTION);

        context.watch(model.table().changes(), changed -> {
            raise.setDisable(!model.isEditable());
            cells.setDisable(!model.isEditable());
            rows.setDisable(!model.isEditable() || !commands.hasOpenRows());
        });
        return List.of(spacer(), raise, structureMenu(), rows, cells);
    }

    /** The items that open a form do not return the focus to the grid, since the form takes it. */
    private MenuButton structureMenu() {
        TableStructureCommands structure = new TableStructureCommands(model);
        MenuItem column = MenuButtonFactory.item(context.text("formula.table.column"), structure::addColumn);
        MenuItem change = MenuButtonFactory.item(context.text("formula.table.change"), structure::change);
        MenuItem remove = item("formula.table.remove", structure::remove);
        MenuItem renameTable = item("formula.table.rename", structure::renameTable);
        MenuItem removeTable = item("formula.table.removeTable", structure::removeTable);
        MenuButton menu = MenuButtonFactory.named(
                "table-menu",
                context.text("formula.table"),
                MenuButtonFactory.item(context.text("formula.table.figure"), structure::addFigure),
                column,
                MenuButtonFactory.item(context.text("formula.table.table"), structure::addTable),
                new SeparatorMenuItem(),
                change,
                remove,
                renameTable,
                removeTable);
        enableWhen(menu, structure::takesColumns, column);
        enableWhen(menu, () -> structure.ownCell().isPresent(), change, remove);
        enableWhen(menu, () -> structure.ownTable().isPresent(), renameTable, removeTable);
        context.watch(model.table().changes(), changed -> menu.setDisable(!model.isEditable()));
        return menu;
    }

    /** A menu item that is added to the grid's context menu too. */
    private MenuItem cellCommand(String key, Runnable action) {
        grid.addCommand(context.text(key), action);
        return item(key, action);
    }

    private MenuItem item(String key, Runnable action) {
        return MenuButtonFactory.item(context.text(key), Focus.returningTo(grid, action));
    }

    /** The condition is tested each time that the menu opens. */
    private static void enableWhen(MenuButton menu, BooleanSupplier condition, MenuItem... items) {
        menu.addEventHandler(
                MenuButton.ON_SHOWING,
                event -> Stream.of(items).forEach(item -> item.setDisable(!condition.getAsBoolean())));
    }

    private Node cellSource() {
        Label source = withId("cell-source", paragraph("", "cell-source"));
        Runnable openCell = () -> model.navigation()
                .currentCell()
                .ifPresent(cell -> context.documents().openCell(model.current(), cell));
        String text = context.text("formula.table.openSource");
        Button open = button("open-source", text, Feather.BOOK_OPEN, openCell, Styles.SMALL, Styles.FLAT);
        context.watchAll(List.of(model.table().changes(), model.grid().selectionChanges()), () -> {
            source.setText(model.navigation()
                    .currentCell()
                    .map(address -> model.review().getValue().describe(address, context.texts()))
                    .orElse(""));
            setShown(open, context.documents().canOpen(model.current()));
        });
        return row(source, spacer(), open);
    }

    private Node legend() {
        HBox legend = styled(row(), "cell-legend");
        for (FigureProvenance provenance : List.of(
                FigureProvenance.DERIVED,
                FigureProvenance.ASSUMED,
                FigureProvenance.CARRIED_OVER,
                FigureProvenance.UNKNOWN)) {
            legend.getChildren().add(label(context.text(provenance.label()), provenance.code()));
        }
        Label changed = label(context.text("editor.legend.changed"), "changed");
        context.watch(
                model.review(), review -> setShown(changed, review.baseline().isPresent()));
        legend.getChildren().add(changed);

        Label keys = hint(context.text("editor.keys"));
        keys.visibleProperty().bind(grid.focusWithinProperty());
        return row(legend, spacer(), keys);
    }
}

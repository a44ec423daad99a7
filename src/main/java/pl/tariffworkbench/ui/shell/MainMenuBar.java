package pl.tariffworkbench.ui.shell;

import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.io.settings.Settings;
import pl.tariffworkbench.text.Language;
import pl.tariffworkbench.ui.controls.MenuButtonFactory;
import pl.tariffworkbench.ui.files.CaseFileCommands;
import pl.tariffworkbench.ui.help.HelpWindow;
import pl.tariffworkbench.ui.screen.MenuCommand;
import pl.tariffworkbench.ui.screen.ViewContext;
import pl.tariffworkbench.ui.state.ScreenId;

/** The File, Edit, View and Help menus, with their shortcuts. */
final class MainMenuBar extends MenuBar {

    private final ShellCommandsViewModel model;
    private final ViewContext context;

    MainMenuBar(ShellCommandsViewModel model, Runnable quit, Runnable help, ViewContext context) {
        this.model = model;
        this.context = context;
        getMenus().addAll(fileMenu(quit), editMenu(), viewMenu(), helpMenu(help));
    }

    private Menu fileMenu(Runnable quit) {
        CaseFileCommands files = model.files();
        Menu menu = menu(
                "shell.menu.file",
                item("shell.menu.new", "Shortcut+N", files::startNew),
                item("shell.menu.open", "Shortcut+O", model.opener()::choose),
                recentFiles(),
                new SeparatorMenuItem(),
                item("shell.menu.save", "Shortcut+S", model::save),
                item("shell.menu.saveAs", "Shortcut+Shift+S", files::saveAs),
                new SeparatorMenuItem(),
                item("shell.menu.exportCase", "Shortcut+E", () -> model.export(files::exportWorkbook)));
        for (MenuCommand export : model.commandsIn(MenuCommand.Place.EXPORT)) {
            menu.getItems().add(item(export.label(), export.shortcut(), () -> model.export(export.action())));
        }
        for (MenuCommand.Place group : List.of(MenuCommand.Place.IMPORT, MenuCommand.Place.LESSON)) {
            menu.getItems().add(new SeparatorMenuItem());
            addCommands(menu, group);
        }
        menu.getItems().addAll(new SeparatorMenuItem(), item("shell.menu.quit", "Shortcut+Q", quit));
        return menu;
    }

    private Menu recentFiles() {
        Menu menu = menu("shell.menu.recent");
        context.watch(model.workbench().preferences().settings().map(Settings::recentFiles), files -> {
            menu.getItems().setAll(files.stream().map(this::recentFile).toList());
            menu.setDisable(files.isEmpty());
        });
        return menu;
    }

    private MenuItem recentFile(Path file) {
        return MenuButtonFactory.item(file.toString(), () -> model.opener().open(file));
    }

    private Menu editMenu() {
        MenuItem undo =
                item("shell.menu.undo", "Shortcut+Z", () -> model.undoTarget().undo());
        MenuItem redo =
                item("shell.menu.redo", "Shortcut+Y", () -> model.undoTarget().redo());
        Menu menu = menu("shell.menu.edit", undo, redo);

        // Greyed only while the menu is open, since a disabled item would also turn its shortcut off.
        menu.showingProperty().addListener((property, before, showing) -> {
            undo.setDisable(showing && !model.undoTarget().canUndo().get());
            redo.setDisable(showing && !model.undoTarget().canRedo().get());
        });
        return menu;
    }

    private Menu viewMenu() {
        Menu menu = menu("shell.menu.view");
        for (ScreenId screen : ScreenId.values()) {
            String shortcut = "Shortcut+" + (menu.getItems().size() + 1);
            Runnable show = () -> model.workbench().screen().set(screen);
            menu.getItems().add(item(screen.label(), shortcut, show));
        }
        menu.getItems().add(new SeparatorMenuItem());
        for (Language language : Language.values()) {
            menu.getItems().add(item("shell.language." + language.tag(), "", () -> model.chooseLanguage(language)));
        }
        menu.getItems().addAll(new SeparatorMenuItem(), item("shell.menu.theme", "", model::toggleTheme));
        return menu;
    }

    private Menu helpMenu(Runnable help) {
        Menu menu = menu("shell.menu.help", item("help.forScreen", HelpWindow.SHORTCUT, help));
        addCommands(menu, MenuCommand.Place.HELP);
        menu.getItems().add(item("shell.menu.about", "", model::showAbout));
        return menu;
    }

    private void addCommands(Menu menu, MenuCommand.Place place) {
        model.commandsIn(place)
                .forEach(command -> menu.getItems().add(item(command.label(), command.shortcut(), command.action())));
    }

    /** No mnemonics: Alt with a letter types Polish ones on some keyboards. F10 opens the menus. */
    private Menu menu(String key, MenuItem... items) {
        return new Menu(context.text(key), null, items);
    }

    private MenuItem item(String key, String shortcut, Runnable action) {
        return item(Message.of(key), shortcut, action);
    }

    private MenuItem item(Phrase label, String shortcut, Runnable action) {
        MenuItem item = MenuButtonFactory.item(context.text(label), action);
        if (!shortcut.isEmpty()) {
            item.setAccelerator(KeyCombination.keyCombination(shortcut));
        }
        return item;
    }
}

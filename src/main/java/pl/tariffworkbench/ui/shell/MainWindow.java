package pl.tariffworkbench.ui.shell;

import static pl.tariffworkbench.ui.controls.NodeFactory.stylesheet;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.Region;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import javafx.util.Subscription;
import pl.tariffworkbench.io.settings.Settings;
import pl.tariffworkbench.ui.files.FileOpener;
import pl.tariffworkbench.ui.help.HelpWindow;
import pl.tariffworkbench.ui.screen.ViewContext;
import pl.tariffworkbench.ui.state.LiveSettings;
import pl.tariffworkbench.ui.state.Workbench;

/** Puts the shell on a stage, and keeps its language, theme and title up to date. */
public final class MainWindow {

    private static final int WIDTH = 1280;
    private static final int HEIGHT = 720;
    private static final int TITLE_BAR = 38;
    private static final int LEAST_WIDTH = 1100;
    private static final int LEAST_HEIGHT = 620;

    private static final List<Integer> ICON_SIZES = List.of(32, 128);

    private static final PseudoClass DARK = PseudoClass.getPseudoClass("dark");

    private final Stage stage;

    private final Rectangle2D screen = Screen.getPrimary().getVisualBounds();
    private final Scene scene = new Scene(
            new Region(), Math.min(WIDTH, screen.getWidth()), Math.min(HEIGHT, screen.getHeight() - TITLE_BAR));

    public MainWindow(Stage stage) {
        this.stage = stage;
        scene.getStylesheets().add(stylesheet("workbench.css"));
        ICON_SIZES.forEach(size -> stage.getIcons().add(new Image("/icons/icon-" + size + ".png")));
    }

    public void show(ShellCommandsViewModel model) {
        LiveSettings preferences = model.workbench().preferences();
        // The theme comes before the first control, which would otherwise load JavaFX's own theme for nothing.
        preferences.settings().map(Settings::dark).subscribe(MainWindow::applyTheme);
        HelpWindow help = new HelpWindow(model.workbench());
        Subscription helpKey = help.serveOtherWindows(stage);
        stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> helpKey.unsubscribe());
        ViewContext.forEachLanguage(
                model.workbench(), model.symbolActions(), model.documents(), context -> build(model, help, context));

        openDroppedFiles(model.opener());
        stage.setScene(scene);
        stage.setMinWidth(Math.min(LEAST_WIDTH, scene.getWidth()));
        stage.setMinHeight(Math.min(LEAST_HEIGHT, scene.getHeight()));
        stage.setOnCloseRequest(event -> {
            event.consume();
            quit(model);
        });
        stage.show();
    }

    public void whenClosed(Runnable action) {
        stage.setOnHidden(event -> action.run());
    }

    private void openDroppedFiles(FileOpener opener) {
        scene.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        scene.setOnDragDropped(event -> {
            List<Path> files =
                    event.getDragboard().getFiles().stream().map(File::toPath).toList();
            event.setDropCompleted(!files.isEmpty());
            // The file manager waits for the drop to end, so no dialog may open within it.
            Platform.runLater(() -> opener.open(files));
        });
    }

    private void build(ShellCommandsViewModel model, HelpWindow help, ViewContext context) {
        // The calendar of a date picker and the menu of a text field take their words from the default locale.
        Locale.setDefault(context.texts().language().locale());

        ShellView view = new ShellView(model, () -> quit(model), help::showForScreen, context);
        Workbench workbench = model.workbench();
        context.watch(workbench.openCase().title(), title -> stage.setTitle(context.text("shell.title.window", title)));
        context.watch(
                workbench.preferences().settings(), settings -> view.pseudoClassStateChanged(DARK, settings.dark()));
        scene.setRoot(view);
    }

    private static void applyTheme(boolean dark) {
        Application.setUserAgentStylesheet((dark ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet());
    }

    private void quit(ShellCommandsViewModel model) {
        if (model.mayClose()) {
            stage.close();
        }
    }
}

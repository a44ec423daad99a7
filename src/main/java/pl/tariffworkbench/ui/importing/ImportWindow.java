package pl.tariffworkbench.ui.importing;

import java.util.Comparator;
import java.util.function.BiFunction;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.ListView;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.stage.Modality;
import javafx.stage.Stage;
import javafx.stage.Window;
import pl.tariffworkbench.ui.controls.SecondaryWindowFactory;
import pl.tariffworkbench.ui.help.HelpTopic;
import pl.tariffworkbench.ui.screen.ViewContext;
import pl.tariffworkbench.ui.state.Workbench;

/** Shows an import view in a modal window. */
final class ImportWindow {

    private static final int WIDTH = 1200;
    private static final int HEIGHT = 650;
    private static final int LEAST_WIDTH = 1040;
    private static final int LEAST_HEIGHT = 560;

    private ImportWindow() {}

    /** The function that builds the content receives an action that closes the window. */
    static void show(
            Workbench workbench,
            String titleKey,
            BiFunction<ViewContext, Runnable, Parent> content,
            Runnable whenClosed) {
        ViewContext context = new ViewContext(workbench.texts(), workbench.desktop());
        Scene scene = new Scene(new Region(), WIDTH, HEIGHT);
        HelpTopic.IMPORT.assignTo(scene);
        Stage stage = SecondaryWindowFactory.ownedBy(owner(), scene, "importing.css");
        stage.initModality(Modality.WINDOW_MODAL);
        stage.setTitle(context.text(titleKey));

        scene.setRoot(content.apply(context, stage::close));
        // Lists and tables consume Escape to cancel an edit, so it would never reach the Cancel button.
        scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            Node focused = scene.getFocusOwner();
            if (event.getCode() == KeyCode.ESCAPE && (focused instanceof ListView || focused instanceof TableView)) {
                stage.close();
            }
        });
        stage.setMinWidth(LEAST_WIDTH);
        stage.setMinHeight(LEAST_HEIGHT);
        stage.setOnHidden(event -> {
            context.end();
            whenClosed.run();
        });
        stage.show();
    }

    /**
     * The focused window, or else any: none has the focus if the user turned to another program while the file was
     * being read.
     */
    private static Stage owner() {
        return Window.getWindows().stream()
                .filter(Stage.class::isInstance)
                .map(Stage.class::cast)
                .min(Comparator.comparing(stage -> !stage.isFocused()))
                .orElseThrow();
    }
}

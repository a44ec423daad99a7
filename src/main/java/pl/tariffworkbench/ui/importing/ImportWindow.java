package pl.tariffworkbench.ui.importing;

import static pl.tariffworkbench.ui.controls.NodeFactory.button;
import static pl.tariffworkbench.ui.controls.NodeFactory.growing;
import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;
import static pl.tariffworkbench.ui.controls.NodeFactory.row;
import static pl.tariffworkbench.ui.controls.NodeFactory.setShown;
import static pl.tariffworkbench.ui.controls.NodeFactory.spacer;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import atlantafx.base.theme.Styles;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.ProgressIndicator;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.stage.Modality;
import javafx.stage.Stage;
import javafx.stage.Window;
import pl.tariffworkbench.ui.controls.CellFactories;
import pl.tariffworkbench.ui.controls.SecondaryWindowFactory;
import pl.tariffworkbench.ui.help.HelpTopic;
import pl.tariffworkbench.ui.screen.ViewContext;
import pl.tariffworkbench.ui.state.Workbench;

/** Shows an import in a modal window, and makes the parts that the import views share. */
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
        ViewContext context = new ViewContext(workbench.texts(), workbench.desktop(), List.of());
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

    /** The bottom bar: a progress indicator and a status, then Cancel and the actions. */
    static Node footer(
            ObservableValue<Boolean> busy, Node status, Runnable close, ViewContext context, Button... actions) {
        ProgressIndicator working = new ProgressIndicator();
        working.setAccessibleText(context.text("import.status.reading"));
        context.watch(busy, shown -> setShown(working, shown));
        Button cancel = button("import-cancel", context.text("shell.cancel"), close);
        cancel.setCancelButton(true);
        HBox footer = styled(row(working, status, spacer(), cancel), "import-footer");
        footer.getChildren().addAll(actions);
        return footer;
    }

    /** A table of a preview, in which the rows that need attention are tinted. */
    static <R> TableView<R> previewTable(String id, Predicate<R> needsAttention) {
        TableView<R> table = withId(id, styled(new TableView<>(), Styles.DENSE, "import-table"));
        CellFactories.markRows(table, Styles.STATE_WARNING, needsAttention);
        return table;
    }

    static TabPane previewTabs(Tab... pages) {
        TabPane tabs = growing(new TabPane(pages));
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        return tabs;
    }

    static Label title(ImportFileAndPreview<?> source) {
        return paragraph(source.name(), Styles.TITLE_4);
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

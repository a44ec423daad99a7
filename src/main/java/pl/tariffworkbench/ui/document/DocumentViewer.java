package pl.tariffworkbench.ui.document;

import static pl.tariffworkbench.ui.controls.NodeFactory.button;
import static pl.tariffworkbench.ui.controls.NodeFactory.growing;
import static pl.tariffworkbench.ui.controls.NodeFactory.hint;
import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;
import static pl.tariffworkbench.ui.controls.NodeFactory.row;
import static pl.tariffworkbench.ui.controls.NodeFactory.spacer;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import atlantafx.base.theme.Styles;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.ui.controls.ToolWindow;
import pl.tariffworkbench.ui.help.HelpTopic;
import pl.tariffworkbench.ui.screen.DocumentLinks;
import pl.tariffworkbench.ui.screen.ViewContext;
import pl.tariffworkbench.ui.state.ScreenId;
import pl.tariffworkbench.ui.state.Workbench;

/** The tool window that shows a version's attached document. */
public final class DocumentViewer {

    private static final int WIDTH = 600;
    private static final int HEIGHT = 640;

    private final Workbench workbench;
    private final DocumentViewerViewModel model;
    private final ToolWindow window;
    private @Nullable Scene placed;

    public DocumentViewer(Workbench workbench) {
        this.workbench = workbench;
        model = new DocumentViewerViewModel(workbench, this::show);
        window = new ToolWindow(workbench, Message.of("document.viewer"), WIDTH, HEIGHT, this::createView);
    }

    public DocumentLinks links() {
        return model;
    }

    private void show() {
        Parent view = window.show();
        if (!view.getScene().equals(placed)) {
            placed = view.getScene();
            moveAside((Stage) placed.getWindow());
        }
        HelpTopic.DOCUMENTS.assignTo(view.getScene());
        view.lookup("#document-page").requestFocus();
    }

    /** Keeps the source of the click visible: the editor's grid is on the left, and a working is on the right. */
    private void moveAside(Stage stage) {
        Window owner = stage.getOwner();
        boolean fromEditor = workbench.screen().get() == ScreenId.TARIFFS;
        stage.setX(owner.getX() + (fromEditor ? owner.getWidth() - WIDTH : 0));
    }

    private Parent createView(ViewContext context) {
        StackPane holder = withId("document-viewer", new StackPane());
        context.rebuildOn(model.shown(), (shown, child) -> {
            if (shown.isPresent()) {
                holder.getChildren().setAll(content(shown.get(), child));
            } else if (holder.getScene() != null) {
                // Closing ends this very listener, so it waits until the listeners have run.
                Platform.runLater(holder.getScene().getWindow()::hide);
            }
        });
        return holder;
    }

    private Node content(DocumentViewerViewModel.Shown shown, ViewContext context) {
        VBox names = new VBox(
                withId("document-version", paragraph(shown.version().name(), Styles.TEXT_BOLD)),
                hint(shown.pages().document().fileName()));
        Node heading = row(
                names,
                spacer(),
                button("document-replace", context.text("document.replace"), model::replace, Styles.FLAT),
                button("document-remove", context.text("document.remove"), model::remove, Styles.FLAT));
        DocumentPane pane = growing(new DocumentPane(shown.pages(), context));
        VBox content = styled(new VBox(6, heading, pane), "page");
        pane.takeFindKeyOf(content);
        return content;
    }
}

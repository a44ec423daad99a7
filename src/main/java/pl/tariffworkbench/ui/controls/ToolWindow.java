package pl.tariffworkbench.ui.controls;

import java.util.List;
import java.util.function.Function;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.ui.screen.DocumentLinks;
import pl.tariffworkbench.ui.screen.ViewContext;
import pl.tariffworkbench.ui.state.Workbench;

/** A window that stays open beside the work, follows the language, and closes with Escape. There is at most one of it. */
public final class ToolWindow {

    private final Workbench workbench;
    private final Message title;
    private final double width;
    private final double height;
    private final Function<ViewContext, Parent> content;

    private DocumentLinks documents = DocumentLinks.NONE;
    private @Nullable Stage window;

    public ToolWindow(
            Workbench workbench, Message title, double width, double height, Function<ViewContext, Parent> content) {
        this.workbench = workbench;
        this.title = title;
        this.width = width;
        this.height = height;
        this.content = content;
    }

    /** Lets the clauses and figures in it open their documents. */
    public ToolWindow openingIn(DocumentLinks links) {
        documents = links;
        return this;
    }

    /** Brings it to the front, over the window that has the focus, and returns its content. */
    public Parent show() {
        List<Window> others = Window.getWindows().stream()
                .filter(open -> open instanceof Stage && !isOrBelongsToThis(open))
                .toList();
        Window owner = others.stream()
                .filter(Window::isFocused)
                .reduce((older, newer) -> newer)
                .orElse(Lists.last(others));
        if (window != null && !owner.equals(window.getOwner())) {
            window.close();
        }
        if (window == null) {
            window = open(owner);
        }
        window.requestFocus();
        return window.getScene().getRoot();
    }

    private boolean isOrBelongsToThis(Window other) {
        return other.equals(window)
                || (other instanceof Stage stage && stage.getOwner() != null && isOrBelongsToThis(stage.getOwner()));
    }

    private Stage open(Window owner) {
        Scene scene = new Scene(new Region(), width, height);
        Stage stage = SecondaryWindowFactory.ownedBy(owner, scene);
        scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                stage.close();
            }
        });

        Subscription view = ViewContext.forEachLanguage(workbench, List.of(), documents, context -> {
            scene.setRoot(content.apply(context));
            stage.setTitle(context.text(title));
        });
        stage.setOnHidden(event -> {
            view.unsubscribe();
            window = null;
        });
        SecondaryWindowFactory.showOverOwner(stage);
        return stage;
    }
}

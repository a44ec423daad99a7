package pl.tariffworkbench.ui.controls;

import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.SelectionModel;

/** Helpers for moving the keyboard focus. */
public final class Focus {

    private Focus() {}

    /** The node itself, or the first one inside it that Tab would stop at. */
    public static Optional<Node> firstControlIn(Node node) {
        if (!node.isVisible() || node.isDisabled()) {
            return Optional.empty();
        }
        if (node.isFocusTraversable()) {
            return Optional.of(node);
        }
        List<Node> children = node instanceof Parent parent ? parent.getChildrenUnmodifiable() : List.of();
        return children.stream()
                .flatMap(child -> firstControlIn(child).stream())
                .findFirst();
    }

    /** Wraps an action so that it ends by focusing the node. */
    public static Runnable returningTo(Node node, Runnable action) {
        return () -> {
            action.run();
            node.requestFocus();
        };
    }

    /** Selects the first row when a list or table with no selection gets the focus by keyboard. */
    public static void selectFirstOnArrival(Node control, SelectionModel<?> selection) {
        control.focusVisibleProperty().subscribe(byKeyboard -> {
            if (byKeyboard && selection.isEmpty()) {
                selection.selectFirst();
            }
        });
    }

    /** Focuses the control that a CSS selector finds, once its page is shown. */
    public static void requestLater(Node page, String selector) {
        Platform.runLater(() -> {
            // A scroll pane's content joins the scene only once its style is applied.
            page.applyCss();
            Optional.ofNullable(page.lookup(selector)).ifPresent(Node::requestFocus);
        });
    }
}

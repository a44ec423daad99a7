package pl.tariffworkbench.ui.controls;

import java.util.List;
import java.util.Optional;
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

    /** The action, after which the node has the focus again. */
    public static Runnable returningTo(Node node, Runnable action) {
        return () -> {
            action.run();
            node.requestFocus();
        };
    }

    /** A list or table that is reached by keyboard gets a selection to move on from. */
    public static void selectFirstOnArrival(Node control, SelectionModel<?> selection) {
        control.focusVisibleProperty().subscribe(byKeyboard -> {
            if (byKeyboard && selection.isEmpty()) {
                selection.selectFirst();
            }
        });
    }
}

package pl.tariffworkbench.ui.shell;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import pl.tariffworkbench.ui.controls.Focus;

/** Holds the screen in view, and restores each screen's keyboard focus when it is shown again. */
final class ScreenContainer extends StackPane {

    private final Map<Node, Node> lastFocused = new HashMap<>();

    ScreenContainer() {
        // A screen may ask for more room than there is; it must not push the frame out of the window.
        setMinSize(0, 0);
    }

    void show(Node screen) {

        if (getScene() != null && isFocusWithin()) {
            lastFocused.put(getChildren().get(0), getScene().getFocusOwner());
        }
        // Losing the focus while it is still in the window lets an open cell commit what was typed.
        requestFocus();
        getChildren().setAll(screen);
        Platform.runLater(() -> focusWithin(screen));
    }

    /**
     * Focuses the control that had the focus when the screen was left, or else its first. It does nothing if the screen
     * has set the focus itself.
     */
    private void focusWithin(Node screen) {
        if (screen.getScene() == null || !equals(screen.getScene().getFocusOwner())) {
            return;
        }
        screen.applyCss();
        Optional.ofNullable(lastFocused.get(screen))
                .flatMap(ScreenContainer::refocusTarget)
                .or(() -> Focus.firstControlIn(screen))
                .ifPresent(Node::requestFocus);
    }

    /** The node, if it is still in the scene. A cell's editor is hidden by now, so its grid is returned instead. */
    private static Optional<Node> refocusTarget(Node node) {
        if (node.getScene() == null) {
            return Optional.empty();
        }
        return node.isVisible()
                ? Optional.of(node)
                : Stream.iterate(node.getParent(), Objects::nonNull, Node::getParent)
                        .flatMap(parent -> Focus.firstControlIn(parent).stream())
                        .findFirst();
    }
}

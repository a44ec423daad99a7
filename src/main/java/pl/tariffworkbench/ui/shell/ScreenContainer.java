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

/** Holds the screen in view, and takes the keyboard's focus along from screen to screen. */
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

    /** Unless the screen has chosen for itself: where the focus was when it was left, or else its first control. */
    private void focusWithin(Node screen) {
        if (screen.getScene() == null || !equals(screen.getScene().getFocusOwner())) {
            return;
        }
        screen.applyCss();
        Optional.ofNullable(lastFocused.get(screen))
                .flatMap(ScreenContainer::stillThere)
                .or(() -> Focus.firstControlIn(screen))
                .ifPresent(Node::requestFocus);
    }

    /** A cell's editor has closed by now, and then its grid takes its place. */
    private static Optional<Node> stillThere(Node node) {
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

package pl.tariffworkbench.ui.controls;

import java.util.function.Predicate;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;

/** Helpers that run an action when a key is pressed in a node. */
public final class KeyActions {

    private KeyActions() {}

    /** Takes a key, with any modifiers, before the node or anything inside it sees it. */
    public static void intercept(Node node, KeyCode key, Runnable action) {
        intercept(node, event -> event.getCode() == key, action);
    }

    /** The same for an exact combination, such as {@code Shortcut+F}. */
    public static void intercept(Node node, String combination, Runnable action) {
        intercept(node, KeyCombination.keyCombination(combination)::match, action);
    }

    public static void intercept(Node node, Predicate<KeyEvent> wanted, Runnable action) {
        node.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (wanted.test(event)) {
                event.consume();
                action.run();
            }
        });
    }

    /**
     * Runs the action without consuming the key, which goes on to the node's parents. It replaces the node's
     * {@code onKeyPressed}.
     */
    public static void onPress(Node node, KeyCode key, Runnable action) {
        node.setOnKeyPressed(event -> {
            if (event.getCode() == key) {
                action.run();
            }
        });
    }
}

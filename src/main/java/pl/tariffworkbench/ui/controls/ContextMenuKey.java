package pl.tariffworkbench.ui.controls;

import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** Opens a node's context menu with the menu key or Shift+F10, which JavaFX does by itself on Windows only. */
public final class ContextMenuKey {
    private ContextMenuKey() {}

    public static boolean isPressedIn(KeyEvent event) {
        return event.getCode() == KeyCode.CONTEXT_MENU || (event.getCode() == KeyCode.F10 && event.isShiftDown());
    }

    public static void enable(Node node) {
        node.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (isPressedIn(event)) {
                Bounds bounds = node.getLayoutBounds();
                Point2D inScene = node.localToScene(bounds.getCenterX(), bounds.getCenterY());
                Point2D onScreen = node.localToScreen(bounds.getCenterX(), bounds.getCenterY());
                node.fireEvent(new ContextMenuEvent(
                        ContextMenuEvent.CONTEXT_MENU_REQUESTED,
                        inScene.getX(),
                        inScene.getY(),
                        onScreen.getX(),
                        onScreen.getY(),
                        true,
                        null));
                event.consume();
            }
        });
    }
}

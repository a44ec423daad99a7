package pl.tariffworkbench.benchmark;

import javafx.application.Platform;
import javafx.scene.shape.Rectangle;

/** Tells when the window has really been painted. */
final class Frames {
    private Frames() {}

    /** Call it during a pulse. A snapshot queues behind that pulse's frame on the render thread, and waits for it. */
    static void whenDrawn(Runnable action) {
        Platform.runLater(() -> {
            new Rectangle(1, 1).snapshot(null, null);
            action.run();
        });
    }
}

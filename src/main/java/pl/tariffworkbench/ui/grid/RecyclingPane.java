package pl.tariffworkbench.ui.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;

/** A clipped pane whose nodes are used again at each layout. */
final class RecyclingPane<N extends Region> extends Pane {
    private final Supplier<N> factory;
    private final List<N> pool = new ArrayList<>();
    private int used;

    RecyclingPane(Supplier<N> factory) {
        this.factory = factory;
    }

    /** The next unused node for the current layout pass, created if there is none. */
    N next() {
        if (used == pool.size()) {
            N node = factory.get();
            node.setManaged(false);
            pool.add(node);
            getChildren().add(0, node);
            node.applyCss();
        }
        N node = pool.get(used++);
        node.setVisible(true);
        return node;
    }

    /** Ends a layout pass: hides the unused nodes, and positions and clips the pane. */
    void finish(double x, double y, double width, double height) {
        for (N spare : pool.subList(used, pool.size())) {
            spare.setVisible(false);
            spare.setId(null);
        }
        used = 0;
        resizeRelocate(x, y, width, height);
        setClip(new Rectangle(width, height));
    }
}

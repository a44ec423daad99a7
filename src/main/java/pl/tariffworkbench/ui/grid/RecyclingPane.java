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

    /** A node for the layout under way. */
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

    /** Ends the layout: puts away the nodes that it did not take, and places the pane. */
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

package pl.tariffworkbench.ui.controls;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import javafx.scene.Node;
import javafx.scene.layout.Pane;

/**
 * Keeps one node for each item of a changing list, at the end of a pane. Reusing the nodes is quick, and keeps the
 * focus in place.
 */
public final class ReusedNodes<N extends Node> {

    private final Pane pane;
    private final IntFunction<N> create;
    private final List<N> nodes = new ArrayList<>();

    /** {@code create} is given the position of the new node. */
    public ReusedNodes(Pane pane, IntFunction<N> create) {
        this.pane = pane;
        this.create = create;
    }

    public <T> void show(List<T> items, BiConsumer<N, T> show) {
        resize(items.size());
        for (int i = 0; i < items.size(); i++) {
            show.accept(nodes.get(i), items.get(i));
        }
    }

    /** Adds or removes nodes at the end, and returns them all. */
    public List<N> resize(int count) {
        while (nodes.size() > count) {
            pane.getChildren().remove(nodes.remove(nodes.size() - 1));
        }
        while (nodes.size() < count) {
            N node = create.apply(nodes.size());
            nodes.add(node);
            pane.getChildren().add(node);
        }
        return nodes;
    }
}

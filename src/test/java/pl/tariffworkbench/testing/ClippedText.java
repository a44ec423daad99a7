package pl.tariffworkbench.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.Cell;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Labeled;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.text.Text;
import javafx.stage.Window;
import pl.tariffworkbench.ui.grid.GridView;

/**
 * Finds text that a window does not show whole: a label that ends in an ellipsis it was not given, a field too narrow
 * for its content, or a text that runs over the window's edge. Call it on the JavaFX thread.
 */
public final class ClippedText {

    /** Snapping to pixels may cost this much without hiding a letter. */
    private static final double TOLERANCE = 1.5;

    /** Longer content is free text or a list, which a field may scroll. */
    private static final int LONGEST_VALUE = 24;

    private ClippedText() {}

    /** One line for each clipped text, which says where it is. */
    public static List<String> in(Scene scene) {
        Parent root = scene.getRoot();
        root.applyCss();
        root.layout();

        List<String> found = new ArrayList<>();
        visit(root, found);
        return found.stream().distinct().toList();
    }

    public static List<String> inEveryWindow() {
        return List.copyOf(Window.getWindows()).stream()
                .flatMap(window -> in(window.getScene()).stream())
                .toList();
    }

    private static void visit(Node node, List<String> found) {
        if (!node.isVisible() || node.getOpacity() == 0) {
            return;
        }
        problemOf(node).ifPresent(problem -> found.add(Fixtures.plain(problem) + " in " + placeOf(node)));
        if (node instanceof Parent parent) {
            parent.getChildrenUnmodifiable().forEach(child -> visit(child, found));
        }
    }

    private static Optional<String> problemOf(Node node) {
        if (node instanceof TextField field) {
            return isTooNarrow(field)
                    ? Optional.of("“" + field.getText() + "” does not fit its field")
                    : Optional.empty();
        }
        if (!(node instanceof Text drawn)) {
            return Optional.empty();
        }
        if (drawn.getParent() instanceof Labeled label && isCutShort(label, drawn)) {
            return Optional.of("“" + label.getText() + "” shows as “" + drawn.getText() + "”");
        }
        if (drawn.getStyleClass().contains("words") && drawn.getAccessibleText() != null) {
            // A picture keeps the whole of a text that it has cut short.
            return Optional.of("“" + drawn.getAccessibleText() + "” is drawn as “" + drawn.getText() + "”");
        }
        return crossesTheEdge(drawn) ? Optional.of("“" + drawn.getText() + "” runs out of view") : Optional.empty();
    }

    /** A label whose tooltip gives the whole text, as for a user's own long name, is cut short on purpose. */
    private static boolean isCutShort(Labeled label, Text drawn) {
        String text = label.getText();
        if (text == null
                || text.isBlank()
                || label.getContentDisplay() == ContentDisplay.GRAPHIC_ONLY
                || !drawn.getStyleClass().contains("text")) {
            return false;
        }
        boolean explained =
                label.getTooltip() != null && label.getTooltip().getText().contains(text);
        return !explained && !letters(drawn.getText()).equals(letters(text));
    }

    /** A mnemonic's underscore is not drawn, and neither is a space at a line's end. */
    private static String letters(String text) {
        return text.replaceAll("[_\\s]", "");
    }

    private static boolean isTooNarrow(TextField field) {
        String text = field.getText();
        if (text == null || text.isEmpty() || text.length() > LONGEST_VALUE) {
            return false;
        }
        return field.lookupAll(".text").stream()
                .anyMatch(node -> node instanceof Text drawn
                        && drawn.getText().equals(text)
                        && drawn.getLayoutBounds().getWidth()
                                > drawn.getParent().getLayoutBounds().getWidth() + TOLERANCE);
    }

    /** Past the window's edge, or past the side of a pane that scrolls only up and down. Lists and grids scroll. */
    private static boolean crossesTheEdge(Text drawn) {
        if (drawn.getText().isBlank()) {
            return false;
        }
        Bounds bounds = drawn.localToScene(drawn.getLayoutBounds());
        for (Node around = drawn.getParent(); around != null; around = around.getParent()) {
            if (around instanceof ScrollPane pane) {
                return pane.getHbarPolicy() == ScrollPane.ScrollBarPolicy.NEVER
                        && bounds.getMaxX()
                                > pane.localToScene(pane.getLayoutBounds()).getMaxX() + TOLERANCE;
            }
            if (around instanceof Cell<?>
                    || around instanceof TableView<?>
                    || around instanceof TextInputControl
                    || around instanceof GridView) {
                return false;
            }
        }
        Scene scene = drawn.getScene();
        return bounds.getMaxX() > scene.getWidth() + TOLERANCE || bounds.getMaxY() > scene.getHeight() + TOLERANCE;
    }

    /** The ids of the node and of what holds it, innermost first. */
    private static String placeOf(Node node) {
        return Stream.iterate(node, Objects::nonNull, Node::getParent)
                .map(Node::getId)
                .filter(Objects::nonNull)
                .limit(2)
                .map(id -> "#" + id)
                .collect(Collectors.joining(" < "));
    }
}

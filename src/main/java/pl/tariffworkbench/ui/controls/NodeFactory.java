package pl.tariffworkbench.ui.controls;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.geometry.Pos;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/**
 * Makes the labels, buttons and layout boxes of every screen, so that they look alike, and sets common properties of
 * nodes.
 */
public final class NodeFactory {

    /** The usual gap, in pixels. */
    public static final int GAP = 12;

    public static final PseudoClass SELECTED = PseudoClass.getPseudoClass("selected");

    private NodeFactory() {}

    public static <N extends Node> N styled(N node, String... styleClasses) {
        node.getStyleClass().addAll(styleClasses);
        return node;
    }

    /** Ids are for tests and style sheets. */
    public static <N extends Node> N withId(String id, N node) {
        node.setId(id);
        return node;
    }

    /** A label that is never cut short. */
    public static Label label(String text, String... styleClasses) {
        Label label = styled(new Label(text), styleClasses);
        label.setMinWidth(Region.USE_PREF_SIZE);
        return label;
    }

    /** A label that wraps. */
    public static Label paragraph(String text, String... styleClasses) {
        return styled(new WrappingLabel(text), styleClasses);
    }

    public static Label heading(String text) {
        return label(text, Styles.TITLE_3);
    }

    public static Label subheading(String text) {
        return label(text, Styles.TEXT_BOLD);
    }

    public static Label hint(String text) {
        return paragraph(text, Styles.TEXT_MUTED, Styles.TEXT_SMALL);
    }

    /** The label that stands beside a control, and names it for a screen reader. */
    public static Label captionFor(Control control, String text) {
        Label caption = label(text, "field-label");
        caption.setLabelFor(control);
        control.setAccessibleText(text);
        return caption;
    }

    /** A field whose prompt also names it for a screen reader. */
    public static TextField searchField(String id, String prompt) {
        TextField field = withId(id, new TextField());
        field.setPromptText(prompt);
        field.setAccessibleText(prompt);
        return field;
    }

    public static Button button(String id, String text, Runnable action, String... styleClasses) {
        Button button = withId(id, styled(new Button(text), styleClasses));
        button.setMnemonicParsing(false);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> action.run());
        return button;
    }

    public static Button button(String id, String text, Ikon icon, Runnable action, String... styleClasses) {
        Button button = button(id, text, action, styleClasses);
        button.setGraphic(new FontIcon(icon));
        return button;
    }

    /** The text becomes the tooltip and the accessible text. */
    public static Button iconButton(String id, String text, Ikon icon, Runnable action) {
        Button button = button(id, "", icon, action, Styles.BUTTON_ICON, Styles.FLAT);
        button.setTooltip(new Tooltip(text));
        button.setAccessibleText(text);
        return button;
    }

    public static HBox row(Node... children) {
        return row(GAP, children);
    }

    public static HBox row(double gap, Node... children) {
        HBox row = new HBox(gap, children);
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }

    /** Side by side, in equal widths. */
    public static HBox evenly(Node... children) {
        return evenly(2 * GAP, children);
    }

    public static HBox evenly(double gap, Node... children) {
        for (Node child : children) {
            ((Region) growing(child)).setPrefWidth(0);
        }
        return new HBox(gap, children);
    }

    /** Two fields of equal width, side by side in a narrow form. */
    public static Node pair(Node first, Node second) {
        return evenly(GAP, first, second);
    }

    public static void keepWidth(Region region, double width) {
        region.setMinWidth(width);
        region.setPrefWidth(width);
        region.setMaxWidth(width);
    }

    /** Lets a card be chosen with a click, or with Space or Enter. */
    public static void makePressable(Node card, Runnable action) {
        card.setFocusTraversable(true);
        card.setAccessibleRole(AccessibleRole.RADIO_BUTTON);
        card.setOnMouseClicked(event -> {
            card.requestFocus();
            action.run();
        });
        card.setOnKeyPressed(event -> {
            if (card.isFocused() && (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.SPACE)) {
                action.run();
            }
            // Enter goes on to the default button, so that it means "this one, and next".
            if (card.isFocused() && event.getCode() == KeyCode.SPACE) {
                event.consume();
            }
        });
    }

    public static VBox column(Node... children) {
        return new VBox(GAP, children);
    }

    /** Takes the room left over in its row or column. */
    public static <N extends Node> N growing(N node) {
        HBox.setHgrow(node, Priority.ALWAYS);
        VBox.setVgrow(node, Priority.ALWAYS);
        return node;
    }

    /** May become smaller than its content, so that it never pushes its neighbours out of the window. */
    public static <R extends Region> R shrinkable(R region) {
        region.setMinSize(0, 0);
        return region;
    }

    /** Takes the whole width that it is offered. */
    public static <R extends Region> R fullWidth(R region) {
        region.setMaxWidth(Double.MAX_VALUE);
        return region;
    }

    public static Region spacer() {
        return growing(new Region());
    }

    /** Scrolls up and down only, and follows the keyboard's focus. */
    public static ScrollPane scrolling(Node content) {
        ScrollPane pane = new ScrollPane(content);
        pane.setFitToWidth(true);
        // The skin keeps its content as a bitmap, which each keystroke in a field would have it paint whole.
        pane.skinProperty().subscribe(() -> pane.getChildrenUnmodifiable().forEach(part -> part.setCache(false)));
        pane.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        content.addEventFilter(KeyEvent.KEY_RELEASED, event -> {
            if (event.getCode() == KeyCode.TAB && event.getTarget() instanceof Node focused) {
                reveal(pane, focused);
            }
        });
        return growing(pane);
    }

    /** For text with no control in it. While some of it is out of view, it takes the focus, and the arrows scroll it. */
    public static ScrollPane scrollingText(Region content) {
        ScrollPane pane = scrolling(content);
        pane.focusTraversableProperty().bind(content.heightProperty().greaterThan(pane.heightProperty()));
        return pane;
    }

    /** A hidden node takes no room. */
    public static void setShown(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    public static void setStyleClass(Node node, String styleClass, boolean present) {
        if (node.getStyleClass().contains(styleClass) != present) {
            Styles.toggleStyleClass(node, styleClass);
        }
    }

    /** The text is asked for each time that the tooltip opens. */
    public static void installTooltip(Node node, Supplier<String> text) {
        Tooltip tooltip = new Tooltip();
        tooltip.setOnShowing(event -> tooltip.setText(text.get()));
        Tooltip.install(node, tooltip);
    }

    /** A label with nothing to say takes no room. */
    public static void showText(Labeled label, String text) {
        label.setText(text);
        setShown(label, !text.isEmpty());
    }

    /** A converter that only formats, for a combo box that is not editable. */
    public static <T> StringConverter<T> displaying(Function<T, String> toText) {
        return new StringConverter<>() {
            @Override
            public String toString(@Nullable T value) {
                return value == null ? "" : toText.apply(value);
            }

            @Override
            public @Nullable T fromString(String text) {
                return null;
            }
        };
    }

    /** The address of one of the product's style sheets, by its file name. */
    public static String stylesheet(String name) {
        return requireNonNull(NodeFactory.class.getResource("/styles/" + name), name)
                .toExternalForm();
    }

    private static void reveal(ScrollPane pane, Node node) {
        Bounds bounds = pane.getContent().sceneToLocal(node.localToScene(node.getBoundsInLocal()));
        double visible = pane.getViewportBounds().getHeight();
        double hidden = pane.getContent().getLayoutBounds().getHeight() - visible;
        double top = pane.getVvalue() * hidden;
        if (hidden > 0 && (bounds.getMinY() < top || bounds.getMaxY() > top + visible)) {
            pane.setVvalue(Math.max(0, Math.min(1, (bounds.getCenterY() - visible / 2) / hidden)));
        }
    }
}

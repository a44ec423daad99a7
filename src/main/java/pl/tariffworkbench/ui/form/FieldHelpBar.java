package pl.tariffworkbench.ui.form;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.ui.screen.ViewContext;

/** Explains the field under the pointer or, failing that, the one with the focus. */
public final class FieldHelpBar extends Label {

    private static final Object HELP = new Object();

    private final Node area;
    private @Nullable Node pointedAt;
    private String general = "";

    public FieldHelpBar(Node area, ViewContext context) {
        this.area = area;
        setId("help-bar");
        getStyleClass().addAll("help-bar", Styles.TEXT_SMALL, Styles.TEXT_MUTED);
        setWrapText(true);
        setMinHeight(USE_PREF_SIZE);
        setMaxWidth(Double.MAX_VALUE);

        area.addEventFilter(
                MouseEvent.MOUSE_MOVED, event -> pointAt(event.getPickResult().getIntersectedNode()));
        area.addEventHandler(MouseEvent.MOUSE_EXITED, event -> pointAt(null));
        context.watch(area.sceneProperty().flatMap(Scene::focusOwnerProperty), focused -> pointAt(null));
    }

    /** Sets the text that is shown while no field is pointed at or focused. */
    public void show(String generalHelp) {
        general = generalHelp;
        pointAt(pointedAt);
    }

    static void attach(Node field, String help) {
        field.getProperties().put(HELP, help);
    }

    private void pointAt(@Nullable Node node) {
        pointedAt = node;
        Node focused = area.getScene() == null ? null : area.getScene().getFocusOwner();
        setText(helpOf(node).or(() -> helpOf(focused)).orElse(general));
    }

    private static Optional<String> helpOf(@Nullable Node node) {
        for (Node around = node; around != null && around.getScene() != null; around = around.getParent()) {
            if (around.hasProperties() && around.getProperties().get(HELP) instanceof String help) {
                return Optional.of(help);
            }
        }
        return Optional.empty();
    }
}

package pl.tariffworkbench.ui.form;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import pl.tariffworkbench.ui.controls.NodeFactory;
import pl.tariffworkbench.ui.screen.ViewContext;

/** The values from a file that fit no field, each with a button to remove it. It takes no room while there are none. */
final class UnrecognisedValuesView extends VBox {

    private static final int MOST_SHOWN = 5;

    private final Consumer<UnrecognisedValue> remove;
    private final ViewContext context;

    UnrecognisedValuesView(Consumer<UnrecognisedValue> remove, ViewContext context) {
        this.remove = remove;
        this.context = context;
        getStyleClass().add("tight");
    }

    void show(List<UnrecognisedValue> values) {
        if (!values.isEmpty() || !getChildren().isEmpty()) {
            getChildren()
                    .setAll(values.stream().limit(MOST_SHOWN).map(this::draw).toList());
        }
        NodeFactory.setShown(this, !values.isEmpty());
    }

    private Node draw(UnrecognisedValue value) {
        Label text = NodeFactory.paragraph(context.text("form.stray", value.label(), value.value(), value.advice()));
        text.setMaxWidth(Double.MAX_VALUE);
        Button button = NodeFactory.button(
                "remove-stray", context.text("form.remove"), () -> remove.accept(value), Styles.SMALL);
        return NodeFactory.styled(NodeFactory.row(NodeFactory.growing(text), button), "form-problem");
    }
}

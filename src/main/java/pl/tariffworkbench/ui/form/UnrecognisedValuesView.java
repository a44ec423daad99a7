package pl.tariffworkbench.ui.form;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import pl.tariffworkbench.ui.controls.Nodes;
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
        Nodes.setShown(this, !values.isEmpty());
    }

    private Node draw(UnrecognisedValue value) {
        Label text = Nodes.paragraph(context.text("form.stray", value.label(), value.value(), value.advice()));
        text.setMaxWidth(Double.MAX_VALUE);
        Button button =
                Nodes.button("remove-stray", context.text("form.remove"), () -> remove.accept(value), Styles.SMALL);
        return Nodes.styled(Nodes.row(Nodes.growing(text), button), "form-problem");
    }
}

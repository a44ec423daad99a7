package pl.tariffworkbench.ui.form;

import static pl.tariffworkbench.ui.controls.NodeFactory.button;
import static pl.tariffworkbench.ui.controls.NodeFactory.fullWidth;
import static pl.tariffworkbench.ui.controls.NodeFactory.growing;
import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;
import static pl.tariffworkbench.ui.controls.NodeFactory.row;
import static pl.tariffworkbench.ui.controls.NodeFactory.setShown;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import pl.tariffworkbench.ui.screen.ViewContext;

/** The values from a file that fit no field, each with a button to remove it. It takes no room while there are none. */
final class InputsWithoutFieldView extends VBox {

    private static final int MOST_SHOWN = 5;

    private final Consumer<InputWithoutField> remove;
    private final ViewContext context;

    InputsWithoutFieldView(Consumer<InputWithoutField> remove, ViewContext context) {
        this.remove = remove;
        this.context = context;
        getStyleClass().add("tight");
    }

    void show(List<InputWithoutField> values) {
        if (!values.isEmpty() || !getChildren().isEmpty()) {
            getChildren()
                    .setAll(values.stream().limit(MOST_SHOWN).map(this::draw).toList());
        }
        setShown(this, !values.isEmpty());
    }

    private Node draw(InputWithoutField value) {
        Label text = fullWidth(paragraph(context.text("form.stray", value.label(), value.value(), value.advice())));
        Button button = button("remove-stray", context.text("form.remove"), () -> remove.accept(value), Styles.SMALL);
        return styled(row(growing(text), button), "form-problem");
    }
}

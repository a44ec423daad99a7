package pl.tariffworkbench.ui.form;

import static pl.tariffworkbench.ui.controls.NodeFactory.button;
import static pl.tariffworkbench.ui.controls.NodeFactory.hint;
import static pl.tariffworkbench.ui.controls.NodeFactory.setShown;
import static pl.tariffworkbench.ui.controls.NodeFactory.showText;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.Collectors;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.ui.screen.ViewContext;

/**
 * A button that unfolds a form's rare fields, and lists them while they are folded. It takes no room where there are
 * none.
 */
final class MoreFieldsButton extends VBox {

    private final ViewContext context;
    private final FontIcon arrow = new FontIcon(Feather.CHEVRON_DOWN);
    private final Button button;
    private final Label names = hint("");

    MoreFieldsButton(Runnable toggle, ViewContext context) {
        this.context = context;
        button = button("more-fields", "", toggle, Styles.FLAT, Styles.ACCENT);
        button.setGraphic(arrow);
        getStyleClass().add("more-fields");
        getChildren().addAll(button, names);
    }

    void show(List<Field<?>> foldable, boolean unfolded) {
        setShown(this, !foldable.isEmpty());
        button.setText(unfolded ? context.text("form.fewer") : context.text("form.more", foldable.size()));
        arrow.setRotate(unfolded ? 180 : 0);

        String listed = foldable.stream().map(Field::label).map(context::text).collect(Collectors.joining(" · "));
        showText(names, unfolded ? "" : listed);
        button.setAccessibleHelp(listed);
    }
}

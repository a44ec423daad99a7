package pl.tariffworkbench.ui.formulas;

import static pl.tariffworkbench.ui.controls.NodeFactory.GAP;
import static pl.tariffworkbench.ui.controls.NodeFactory.button;
import static pl.tariffworkbench.ui.controls.NodeFactory.growing;
import static pl.tariffworkbench.ui.controls.NodeFactory.hint;
import static pl.tariffworkbench.ui.controls.NodeFactory.row;
import static pl.tariffworkbench.ui.controls.NodeFactory.setShown;
import static pl.tariffworkbench.ui.controls.NodeFactory.stylesheet;
import static pl.tariffworkbench.ui.controls.NodeFactory.subheading;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.application.Platform;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import pl.tariffworkbench.ui.controls.Focus;
import pl.tariffworkbench.ui.screen.ViewContext;

/** Shows the open form of a {@link TableStructureViewModel} above the editor. Enter confirms it, and Escape closes it. */
public final class TableStructureFormView extends VBox {

    private static final String PREFIX = "new-";

    /** {@code whenClosed} restores the focus if the form had it. */
    public TableStructureFormView(TableStructureViewModel model, Runnable whenClosed, ViewContext context) {
        super(8);
        setId("structure-form");
        getStyleClass().add("structure-form");
        getStylesheets().add(stylesheet("formulas.css"));
        setMinHeight(USE_PREF_SIZE);

        context.rebuildOn(model.form(), (form, formContext) -> {
            boolean hadFocus = isFocusWithin();
            getChildren().clear();
            setShown(this, form.isPresent());
            if (form.isPresent()) {
                show(form.get(), model, formContext);
            } else if (hadFocus) {
                whenClosed.run();
            }
        });
        setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                model.cancel();
                event.consume();
            } else if (event.getCode() == KeyCode.ENTER
                    && event.getTarget() instanceof TextField field
                    && String.valueOf(field.getId()).startsWith(PREFIX)) {
                model.confirm();
                event.consume();
            }
        });
    }

    private void show(DefinitionForm form, TableStructureViewModel model, ViewContext context) {
        DefinitionFormView fields = new DefinitionFormView(PREFIX, form, true, name -> List.of(), context);
        HBox buttons = row(
                button("structure-confirm", context.text("formula.structure.confirm"), model::confirm, Styles.ACCENT),
                button("structure-cancel", context.text("formula.structure.cancel"), model::cancel));
        buttons.setAlignment(Pos.BOTTOM_RIGHT);
        HBox heading = row(subheading(context.text(form.heading())), hint(context.text(form.about())));
        getChildren().addAll(heading, new HBox(GAP, growing(fields), buttons));

        // Deferred until the menu or button that opened the form has released the focus.
        Platform.runLater(() -> Focus.firstControlIn(fields).ifPresent(Node::requestFocus));
    }
}

package pl.tariffworkbench.ui.form;

import static pl.tariffworkbench.ui.controls.NodeFactory.button;
import static pl.tariffworkbench.ui.controls.NodeFactory.column;
import static pl.tariffworkbench.ui.controls.NodeFactory.heading;
import static pl.tariffworkbench.ui.controls.NodeFactory.hint;
import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;
import static pl.tariffworkbench.ui.controls.NodeFactory.row;
import static pl.tariffworkbench.ui.controls.NodeFactory.scrollingText;
import static pl.tariffworkbench.ui.controls.NodeFactory.spacer;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Set;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import javafx.stage.Modality;
import javafx.stage.Stage;
import javafx.stage.Window;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.ui.controls.SecondaryWindowFactory;
import pl.tariffworkbench.ui.screen.ViewContext;

/** Opens a form's table in a large modal window, with each column's help beside it. */
final class TableFieldWindow {

    private static final double SHARE_OF_OWNER = 0.82;
    private static final Set<KeyCode> SHARED_SHORTCUTS = Set.of(KeyCode.Z, KeyCode.Y, KeyCode.S);

    private TableFieldWindow() {}

    static Stage open(Window owner, Field<?> field, List<Field<?>> columns, Node table, ViewContext context) {
        BorderPane root = styled(new BorderPane(), "large-table");
        Scene scene = new Scene(root, owner.getWidth() * SHARE_OF_OWNER, owner.getHeight() * SHARE_OF_OWNER);
        Stage stage = SecondaryWindowFactory.ownedBy(owner, scene, "form.css");
        stage.initModality(Modality.WINDOW_MODAL);
        stage.setTitle(context.text(field.label()));

        VBox legend = column(hint(context.text("form.table.help")));
        columns.forEach(column -> legend.getChildren()
                .add(new VBox(
                        paragraph(context.text(column.label()), "field-label"), hint(context.text(column.help())))));
        Button done = button("table-done", context.text("form.table.done"), stage::close, Styles.ACCENT);
        done.setCancelButton(true);

        root.setCenter(styled(column(heading(stage.getTitle()), hint(context.text(field.help())), table), "page"));
        root.setRight(styled(new VBox(scrollingText(legend), row(spacer(), done)), "side-panel"));

        owner.getScene().getAccelerators().forEach((keys, action) -> {
            if (keys instanceof KeyCodeCombination combination && SHARED_SHORTCUTS.contains(combination.getCode())) {
                scene.getAccelerators().put(keys, action);
            }
        });
        SecondaryWindowFactory.showOverOwner(stage);
        return stage;
    }
}

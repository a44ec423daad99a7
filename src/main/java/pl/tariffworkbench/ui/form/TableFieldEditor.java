package pl.tariffworkbench.ui.form;

import static pl.tariffworkbench.ui.controls.NodeFactory.growing;
import static pl.tariffworkbench.ui.controls.NodeFactory.hint;
import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;
import static pl.tariffworkbench.ui.controls.NodeFactory.setShown;
import static pl.tariffworkbench.ui.controls.NodeFactory.showText;
import static pl.tariffworkbench.ui.controls.NodeFactory.spacer;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.ui.grid.GridSelection;
import pl.tariffworkbench.ui.grid.GridView;
import pl.tariffworkbench.ui.screen.ViewContext;

/** Edits a list or a map in a grid, which has the id {@code field-NAME} and can be moved to a larger window. */
final class TableFieldEditor implements FieldEditor {

    private final TableFieldViewModel table;
    private final Field<?> field;
    private final ViewContext context;
    private final GridView grid;
    private final RepeatedHourButtons hours;
    private final Label problem = hint("");
    private final VBox body;
    private final VBox view;
    private Optional<Stage> enlarged = Optional.empty();

    TableFieldEditor(TableFieldViewModel table, Field<?> field, FieldHelpPlacement helpPlace, ViewContext context) {
        this.table = table;
        this.field = field;
        this.context = context;
        String name = field.name();
        String label = context.text(field.label());

        grid = withId("field-" + name, growing(new GridView(label, table.grid(), context)));
        grid.addCommand(context.text("form.table.insert"), table::insertRow);
        grid.addCommand(context.text("form.table.remove"), table::removeRows);
        hours = new RepeatedHourButtons(hour -> table.grid().choose(current().write(hour)));
        problem.pseudoClassStateChanged(Styles.STATE_DANGER, true);

        Button enlarge = tool("enlarge-" + name, "form.table.enlarge", Feather.MAXIMIZE_2, this::enlarge);
        Button paste = tool("paste-" + name, "form.table.paste", Feather.CLIPBOARD, table.grid()::paste);
        Button remove = tool("remove-" + name, "form.table.remove", Feather.TRASH_2, table::removeRows);
        Node tools = styled(new HBox(paste, remove, spacer(), styled(enlarge, "enlarge")), "table-tools");
        body = styled(growing(new VBox(grid, problem, hours, tools)), "tight");
        table.fieldState(0, table.fields().size() - 1)
                .listAdvice()
                .ifPresent(advice -> body.getChildren().add(hint(context.text(advice))));

        Button open = FieldEditor.openButton(field, this::open, context);
        Label help = hint("");
        view = styled(new VBox(paragraph(label, "field-label"), help, open, body), "tight");
        showText(help, helpPlace.place(view, label, context.text(field.help())));
        grid.setAccessibleHelp(context.text(field.help()));

        context.watch(table.opened(), opened -> {
            setShown(open, !opened);
            setShown(body, opened);
        });
        context.watch(table.grid().selectionChanges(), changed -> refresh());
    }

    @Override
    public Node node() {
        return view;
    }

    @Override
    public void refresh() {
        hours.show(current());
        GridSelection selection = table.grid().selection();
        // The grid itself explains its current cell.
        boolean explained = table.refusedCell()
                        .filter(cell -> cell.row() == selection.row())
                        .isPresent()
                && !table.cell(selection.row(), selection.column()).problem().isEmpty();
        Optional<Message> refusal = table.problem();
        problem.setText(context.textOrEmpty(refusal));
        setShown(problem, refusal.isPresent() && !explained);
        if (refusal.isPresent()) {
            table.opened().set(true);
        }
    }

    @Override
    public void close() {
        enlarged.ifPresent(Stage::close);
    }

    private FieldState current() {
        GridSelection selection = table.grid().selection();
        return table.fieldState(selection.row(), selection.column());
    }

    private Button tool(String id, String key, Ikon icon, Runnable action) {
        return FieldEditor.toolButton(id, context.text(key), icon, action);
    }

    private void open() {
        table.opened().set(true);
        grid.requestFocus();
    }

    private void enlarge() {
        Window owner = view.getScene().getWindow();
        view.getChildren().remove(body);
        Stage stage = TableFieldWindow.open(owner, field, table.fields(), body, context);
        enlarged = Optional.of(stage);
        stage.setOnHidden(event -> {
            table.grid().commit();
            enlarged = Optional.empty();
            view.getChildren().add(body);
            grid.requestFocus();
        });
        grid.requestFocus();
    }
}

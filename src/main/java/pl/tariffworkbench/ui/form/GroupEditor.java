package pl.tariffworkbench.ui.form;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.GroupKind;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.ui.controls.Nodes;
import pl.tariffworkbench.ui.screen.ViewContext;

/** Edits fields that belong together, such as the date and the value of a reading. */
final class GroupEditor implements FieldEditor {

    private final FormViewModel model;
    private final Field<?> field;
    private final ViewContext context;
    private final List<LineEditor> members;
    private final Label problem = Nodes.hint("");
    private final VBox view;

    GroupEditor(FormViewModel model, Field<?> field, GroupKind group, ViewContext context) {
        this.model = model;
        this.field = field;
        this.context = context;
        members = group.fields().stream()
                .map(member -> new LineEditor(model, field.name() + "." + member.name(), context))
                .toList();

        VBox box = Nodes.styled(new VBox(), "members");
        members.forEach(member -> box.getChildren().add(member.node()));
        view = Nodes.styled(
                new VBox(Nodes.paragraph(context.text(field.label()), "field-label"), problem, box), "tight");
    }

    @Override
    public Node node() {
        return view;
    }

    @Override
    public void refresh() {
        members.forEach(FieldEditor::refresh);
        Optional<Message> objection = model.problem(field.name());
        problem.setText(context.text(objection.orElse(field.help())));
        problem.pseudoClassStateChanged(Styles.STATE_DANGER, objection.isPresent());
    }
}

package pl.tariffworkbench.ui.form;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.GroupKind;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.ui.controls.Focus;
import pl.tariffworkbench.ui.controls.Nodes;
import pl.tariffworkbench.ui.screen.ViewContext;

/** Edits fields that belong together, such as the date and the value of a reading. */
final class GroupEditor implements FieldEditor {

    private final FormViewModel model;
    private final Field<?> field;
    private final FieldHelpPlacement helpPlace;
    private final ViewContext context;
    private final List<LineEditor> members;
    private final Label problem = Nodes.hint("");
    private final Button open;
    private final VBox box = Nodes.styled(new VBox(), "members");
    private final VBox view;

    /** An optional group stays folded away until it has a value or a problem, or the user asks for it. */
    private boolean opened;

    GroupEditor(
            FormViewModel model, Field<?> field, GroupKind group, FieldHelpPlacement helpPlace, ViewContext context) {
        this.helpPlace = helpPlace;
        this.model = model;
        this.field = field;
        this.context = context;
        members = group.fields().stream()
                .map(member -> new LineEditor(model, field.name() + "." + member.name(), helpPlace, context))
                .toList();

        open = Nodes.button(
                "open-" + field.name(),
                context.text("form.table.open"),
                Feather.PLUS,
                this::open,
                Styles.FLAT,
                Styles.SMALL,
                "table-tool");
        open.setAccessibleText(open.getText() + ": " + context.text(field.label()));
        members.forEach(member -> box.getChildren().add(member.node()));
        view = Nodes.styled(
                new VBox(Nodes.paragraph(context.text(field.label()), "field-label"), problem, open, box), "tight");
    }

    @Override
    public Node node() {
        return view;
    }

    @Override
    public void refresh() {
        members.forEach(FieldEditor::refresh);
        Optional<Message> refusal = model.problem(field.name());
        String help = helpPlace.place(view, context.text(field.label()), context.text(field.help()));
        Nodes.showText(problem, refusal.map(context::text).orElse(help));
        problem.pseudoClassStateChanged(Styles.STATE_DANGER, refusal.isPresent());

        opened |= field.isRequired()
                || model.item().inputs().find(field.name()).isPresent()
                || model.refusalWithin(field.name()).isPresent();
        Nodes.setShown(open, !opened);
        Nodes.setShown(box, opened);
    }

    private void open() {
        opened = true;
        refresh();
        Focus.firstControlIn(box).ifPresent(Node::requestFocus);
    }
}

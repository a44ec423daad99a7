package pl.tariffworkbench.ui.form;

import static pl.tariffworkbench.ui.controls.NodeFactory.hint;
import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;
import static pl.tariffworkbench.ui.controls.NodeFactory.setShown;
import static pl.tariffworkbench.ui.controls.NodeFactory.showText;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import pl.tariffworkbench.domain.input.CompositeFieldKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.ui.controls.Focus;
import pl.tariffworkbench.ui.screen.ViewContext;

/** Edits fields that belong together, such as the date and the value of a reading. */
final class CompositeFieldEditor implements FieldEditor {

    private final FormViewModel model;
    private final Field<?> field;
    private final FieldHelpPlacement helpPlace;
    private final ViewContext context;
    private final List<SingleLineFieldEditor> members;
    private final Label problem = hint("");
    private final Button open;
    private final VBox box = styled(new VBox(), "members");
    private final VBox view;

    /** An optional group stays folded away until it has a value or a problem, or the user asks for it. */
    private boolean opened;

    CompositeFieldEditor(
            FormViewModel model,
            Field<?> field,
            CompositeFieldKind group,
            FieldHelpPlacement helpPlace,
            ViewContext context) {
        this.helpPlace = helpPlace;
        this.model = model;
        this.field = field;
        this.context = context;
        members = group.fields().stream()
                .map(member -> new SingleLineFieldEditor(model, field.name() + "." + member.name(), helpPlace, context))
                .toList();

        open = FieldEditor.openButton(field, this::open, context);
        members.forEach(member -> box.getChildren().add(member.node()));
        view = styled(new VBox(paragraph(context.text(field.label()), "field-label"), problem, open, box), "tight");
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
        showText(problem, refusal.map(context::text).orElse(help));
        problem.pseudoClassStateChanged(Styles.STATE_DANGER, refusal.isPresent());

        opened |= field.isRequired()
                || model.item().inputs().find(field.name()).isPresent()
                || model.refusalWithin(field.name()).isPresent();
        setShown(open, !opened);
        setShown(box, opened);
    }

    private void open() {
        opened = true;
        refresh();
        Focus.firstControlIn(box).ifPresent(Node::requestFocus);
    }
}

package pl.tariffworkbench.ui.controls;

import static pl.tariffworkbench.ui.controls.NodeFactory.label;
import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;
import static pl.tariffworkbench.ui.controls.NodeFactory.showText;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import atlantafx.base.controls.CustomTextField;
import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.layout.VBox;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.ui.entry.TypedEntry;
import pl.tariffworkbench.ui.screen.DocumentLinks;
import pl.tariffworkbench.ui.screen.ViewContext;

/** A control with its label above and its help below. A problem takes the place of the help. */
public final class LabelledControl extends VBox {

    private static final int SPACING = 4;

    private final Control control;
    private final CitingLabel note = CitingLabel.hint("");
    private String help = "";
    private String spokenHelp = "";
    private Optional<String> problem = Optional.empty();

    public LabelledControl(String label, Control control) {
        this(label, control, control);
    }

    /** The content holds the control, with whatever stands beside it. */
    public LabelledControl(String label, Control control, Node content) {
        super(SPACING);
        this.control = control;

        Label caption = paragraph(label, "field-label");
        caption.setLabelFor(control);
        control.setAccessibleText(label);
        getChildren().addAll(caption, content, note);
        refresh();
    }

    /** A field for one line of text. */
    public static LabelledControl text(String id, String label, StringProperty text, ViewContext context) {
        TextField input = withId(id, new TextField());
        context.link(input.textProperty(), text);
        return new LabelledControl(label, input);
    }

    /** A field for a number, right-aligned, with its unit. */
    public static LabelledControl number(String id, String label, Unit unit, TypedEntry<?> entry, ViewContext context) {
        CustomTextField input = withId(id, styled(new CustomTextField(), "number-input"));
        input.setRight(label(context.texts().unit(unit), Styles.TEXT_MUTED, "unit"));
        return typed(input, label, entry, context);
    }

    /** A field whose control edits an entry, and which shows the entry's problem. */
    public static LabelledControl typed(
            TextInputControl input, String label, TypedEntry<?> entry, ViewContext context) {
        context.link(input.textProperty(), entry.text());
        LabelledControl field = new LabelledControl(label, input);
        context.watch(entry.problem(), problem -> field.setProblem(problem.map(context::text)));
        return field;
    }

    public LabelledControl withHelp(String newHelp) {
        help = newHelp;
        refresh();
        return this;
    }

    /** What a screen reader says of the field while nothing is written under it. */
    public LabelledControl withSpokenHelp(String text) {
        spokenHelp = text;
        refresh();
        return this;
    }

    /** Lets the clauses in its help and its problem open this version's document. */
    public void setCitedVersion(Optional<TariffVersion> version, DocumentLinks documents) {
        note.citing(version, documents);
    }

    public void setProblem(Optional<String> newProblem) {
        problem = newProblem;
        refresh();
    }

    private void refresh() {
        String text = problem.orElse(help);
        showText(note, text);
        note.pseudoClassStateChanged(Styles.STATE_DANGER, problem.isPresent());
        control.pseudoClassStateChanged(Styles.STATE_DANGER, problem.isPresent());
        control.setAccessibleHelp(text.isEmpty() ? spokenHelp : text);
    }
}

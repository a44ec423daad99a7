package pl.tariffworkbench.ui.formulas;

import static pl.tariffworkbench.ui.controls.NodeFactory.GAP;
import static pl.tariffworkbench.ui.controls.NodeFactory.evenly;
import static pl.tariffworkbench.ui.controls.NodeFactory.growing;
import static pl.tariffworkbench.ui.controls.NodeFactory.iconButton;
import static pl.tariffworkbench.ui.controls.NodeFactory.row;
import static pl.tariffworkbench.ui.controls.NodeFactory.setShown;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.ui.controls.DropDown;
import pl.tariffworkbench.ui.controls.LabelledControl;
import pl.tariffworkbench.ui.controls.SearchableDropDown;
import pl.tariffworkbench.ui.screen.ViewContext;

/** The controls of a {@link DefinitionForm}. Each one's node id is the prefix followed by its entry's id. */
final class DefinitionFormView extends VBox {

    /** A list longer than this can be searched. */
    private static final int MOST_PLAIN_CHOICES = 20;

    private final String prefix;
    private final boolean editable;
    private final Function<String, List<Node>> quickFixes;
    private final ViewContext context;

    /** {@code quickFixes} gives the buttons that offer to define a name that a formula uses and the version lacks. */
    DefinitionFormView(
            String prefix,
            DefinitionForm form,
            boolean editable,
            Function<String, List<Node>> quickFixes,
            ViewContext context) {
        super(8);
        this.prefix = prefix;
        this.editable = editable;
        this.quickFixes = quickFixes;
        this.context = context;
        for (List<DefinitionEntry> entries : form.rows()) {
            HBox row = evenly(entries.stream().map(this::viewOf).toArray(Node[]::new));
            row.setSpacing(GAP);
            getChildren().add(row);
        }
    }

    private Region viewOf(DefinitionEntry entry) {
        Region view;
        if (entry instanceof FormulaEntry formula) {
            view = formula(formula);
        } else if (entry instanceof DefinitionTextEntry text) {
            view = text(text);
        } else if (entry instanceof DefinitionChoiceEntry<?> choice) {
            view = choice(choice);
        } else {
            view = flag((DefinitionFlagEntry) entry);
        }
        context.watch(entry.shown(), shown -> setShown(view, shown));
        return view;
    }

    private Region text(DefinitionTextEntry entry) {
        TextField input = new TextField();
        input.setEditable(editable);
        context.link(input.textProperty(), entry.text());
        return labelled(entry, input);
    }

    private <T> Region choice(DefinitionChoiceEntry<T> entry) {
        Function<T, String> toText = choice -> context.text(entry.labelOf(choice));
        ComboBox<T> box;
        BiConsumer<List<T>, T> show;
        Optional<DefinitionChoiceEntry.State<T>> first = entry.state().getValue();
        if (first.isEmpty() || first.get().choices().size() > MOST_PLAIN_CHOICES) {
            SearchableDropDown<T> picker = new SearchableDropDown<>(toText, entry::choose, context.texts());
            box = picker;
            show = picker::show;
        } else {
            DropDown<T> picker = new DropDown<>(toText, entry::choose).wrapping();
            box = picker;
            show = picker::show;
        }
        box.setDisable(!editable);
        context.watchPresent(entry.state(), now -> show.accept(now.choices(), now.chosen()));
        return labelled(entry, box);
    }

    private Region flag(DefinitionFlagEntry entry) {
        CheckBox box = withId(prefix + entry.id(), new CheckBox(context.text(entry.label())));
        box.setWrapText(true);
        box.setDisable(!editable);
        box.setOnAction(event -> entry.set(box.isSelected()));
        context.watch(entry.ticked(), box::setSelected);
        return new VBox(box);
    }

    private Region formula(FormulaEntry entry) {
        FormulaTextArea input = growing(new FormulaTextArea(entry, context));
        TextArea area = withId(prefix + entry.id(), input.control());
        area.setEditable(editable);
        Button names =
                iconButton(area.getId() + "-names", context.text("formula.names"), Feather.LIST, input::showNames);
        names.setFocusTraversable(false);
        setShown(names, editable);
        HBox line = new HBox(input, names);

        LabelledControl field =
                withId(area.getId() + "-field", new LabelledControl(context.text(entry.label()), area, line));
        entry.help().filter(help -> editable).ifPresent(help -> field.withHelp(context.text(help)));
        context.watch(entry.diagnosis(), diagnosis -> {
            field.setProblem(diagnosis.worst().map(problem -> context.text(problem.message())));
            boolean onlyDoubts =
                    diagnosis.error().isEmpty() && !diagnosis.doubts().isEmpty();
            field.pseudoClassStateChanged(Styles.STATE_WARNING, onlyDoubts);
        });
        field.getStyleClass().add("formula-field");

        HBox buttons = row();
        context.watch(entry.unknownName(), name -> {
            buttons.getChildren()
                    .setAll(name.filter(any -> editable).map(quickFixes).orElse(List.of()));
            setShown(buttons, !buttons.getChildren().isEmpty());
        });
        return new VBox(4, field, buttons);
    }

    private Region labelled(DefinitionEntry entry, Control control) {
        LabelledControl field = new LabelledControl(context.text(entry.label()), withId(prefix + entry.id(), control));
        entry.help().ifPresent(help -> field.withHelp(context.text(help)));
        context.watch(entry.problem(), problem -> field.setProblem(problem.map(context::text)));
        return field;
    }
}

package pl.tariffworkbench.ui.form;

import static pl.tariffworkbench.ui.controls.NodeFactory.iconButton;
import static pl.tariffworkbench.ui.controls.NodeFactory.label;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;

import atlantafx.base.controls.CustomTextField;
import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.FieldKind;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.text.parse.MonthAndDateTimeParser;
import pl.tariffworkbench.ui.controls.DayTextField;
import pl.tariffworkbench.ui.controls.LabelledControl;
import pl.tariffworkbench.ui.screen.ViewContext;

/** Edits a field that fits one line. Its control has the id {@code field-PATH}, with dashes for the path's dots. */
final class SingleLineFieldEditor implements FieldEditor {

    private final FormViewModel model;
    private final String path;
    private final FieldHelpPlacement helpPlace;
    private final ViewContext context;
    private final List<Consumer<FieldState>> updates = new ArrayList<>();
    private final LabelledControl view;
    private String choiceInWords = "";
    private boolean showing;
    private boolean typing;

    SingleLineFieldEditor(FormViewModel model, String path, FieldHelpPlacement helpPlace, ViewContext context) {
        this.helpPlace = helpPlace;
        this.model = model;
        this.path = path;
        this.context = context;

        Field<?> field = state().field();
        FieldKind<?> kind = field.kind();
        String id = "field-" + path.replace('.', '-');
        Control control = switch (kind.type()) {
            case FLAG -> field.isRequired() ? picker() : checkBox();
            case CHOICE -> picker();
            case NUMBER -> linked(numberField());
            case DAY -> linked(new DayTextField(context.texts()));
            case MONTH -> linked(monthField());
            case TEXT, MOMENT, LIST -> linked(new CustomTextField());
            case GROUP, MAP -> throw new IllegalArgumentException(path + " does not fit one line");
        };
        control.setId(id);
        control.setMaxWidth(Double.MAX_VALUE);
        Node content = kind.type() == FieldKind.Type.MOMENT ? withHours(control) : control;
        view = new LabelledControl(context.text(field.label()), control, content);
    }

    @Override
    public Node node() {
        return view;
    }

    @Override
    public void refresh() {
        FieldState state = state();
        showing = true;
        updates.forEach(update -> update.accept(state));
        showing = false;

        String help = context.text(state.field().help());
        String underField = helpPlace.place(view, context.text(state.field().label()), help);
        view.withHelp(choiceInWords.isEmpty() ? underField : choiceInWords).withSpokenHelp(help);
        view.setCitedVersion(model.entered().version(), context.documents());
        view.setProblem(model.problem(path).map(context::text));
    }

    private Control checkBox() {
        CheckBox box = new CheckBox(context.text("form.yes"));
        box.setOnAction(event -> {
            boolean omissible = !box.isSelected() && state().isOptional();
            model.set(path, omissible ? Optional.empty() : Optional.of(Value.of(box.isSelected())), "");
        });
        updates.add(state ->
                box.setSelected(state.value().or(state.field()::defaultValue).equals(Optional.of(Value.of(true)))));
        return box;
    }

    private Control picker() {
        ChoiceFieldPicker picker = new ChoiceFieldPicker(state(), value -> model.set(path, value, ""), context.texts());
        updates.add(state -> choiceInWords = picker.show(state).description());
        return picker.control();
    }

    private TextField numberField() {
        Label unit = label("", Styles.TEXT_MUTED, "unit");
        CustomTextField input = styled(new CustomTextField(), "number-input");
        input.setRight(unit);
        updates.add(state -> unit.setText(context.texts().unit(state.unit())));
        return input;
    }

    private TextField monthField() {
        CustomTextField input = new CustomTextField();
        Button previous = monthStep("form.month.previous", Feather.CHEVRON_LEFT, -1);
        Button next = monthStep("form.month.next", Feather.CHEVRON_RIGHT, 1);
        input.setRight(styled(new HBox(previous, next), "field-steps"));
        return input;
    }

    private Button monthStep(String key, Ikon icon, int months) {
        Runnable step = () -> MonthAndDateTimeParser.month(state().text())
                .found()
                .ifPresent(month -> model.type(path, month.plusMonths(months).toString()));
        Button button = iconButton(key.replace('.', '-'), context.text(key), icon, step);
        button.setFocusTraversable(false);
        return button;
    }

    private Node withHours(Control control) {
        RepeatedHourButtons hours = new RepeatedHourButtons(hour -> model.set(path, Optional.of(hour), ""));
        updates.add(hours::show);
        return styled(new VBox(control, hours), "tight");
    }

    /**
     * Keeps a text field and the model in step. The typed text is left alone for as long as it parses to the model's
     * value.
     */
    private Control linked(TextField input) {
        input.textProperty().subscribe((before, typed) -> {
            if (!showing && !state().read(typed).equals(state().value())) {
                typing = true;
                model.type(path, typed);
                typing = false;
            }
        });
        updates.add(state -> {
            if (!typing && !state.isSpellingOfValue(input.getText())) {
                input.setText(state.text());
            }
            input.setPromptText(state.isOptional() ? context.text("form.optional") : state.defaultText());
        });
        return input;
    }

    private FieldState state() {
        return model.fieldState(path);
    }
}

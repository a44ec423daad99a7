package pl.tariffworkbench.ui.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.controls.DropDown;
import pl.tariffworkbench.ui.controls.SearchableDropDown;

/** The drop-down list of a form's field, with a description under each code. A long list can be searched. */
final class ChoiceFieldPicker {

    /** A list of up to this many options needs no scrolling, and so no search. */
    private static final int MOST_UNSEARCHED = 12;

    private final ComboBox<DropDownOption> box;
    private final BiConsumer<List<DropDownOption>, DropDownOption> show;
    private final Texts texts;

    /** Descriptions are looked up in the tariff, so they are kept while the choices and the version stay the same. */
    private List<DropDownOption> described = List.of();

    private List<DropDownOption> describedOptions = List.of();
    private @Nullable TariffVersion describedUnder;

    ChoiceFieldPicker(FieldState initial, Consumer<Optional<Value>> whenChosen, Texts texts) {
        this.texts = texts;
        Consumer<DropDownOption> report = option -> whenChosen.accept(option.value());
        if (initial.options().size() > MOST_UNSEARCHED) {
            SearchableDropDown<DropDownOption> picker =
                    new SearchableDropDown<>(DropDownOption::label, DropDownOption::description, report, texts);
            box = picker;
            show = picker::show;
        } else {
            DropDown<DropDownOption> picker =
                    new DropDown<>(DropDownOption::label, report).wrapping(DropDownOption::description);
            box = picker;
            show = picker::show;
        }
    }

    Control control() {
        return box;
    }

    /** Shows the field, and returns the selected option. A value that is not offered is shown as it was typed. */
    DropDownOption show(FieldState field) {
        boolean clearable = field.isOptional();
        DropDownOption none = new DropDownOption(Optional.empty(), texts.get(clearable ? "form.none" : "form.choose"));
        List<DropDownOption> options = new ArrayList<>(describedOptionsOf(field));
        if (clearable) {
            options.add(0, none);
        }

        DropDownOption chosen = field.chosenAmong(described)
                .orElseGet(() -> field.value().isEmpty() ? none : new DropDownOption(field.value(), field.text()));
        show.accept(options, chosen);
        return chosen;
    }

    @SuppressWarnings("ReferenceEquality") // Comparing whole versions on each keystroke would be slow.
    private List<DropDownOption> describedOptionsOf(FieldState field) {
        List<DropDownOption> options = field.options();
        TariffVersion version = field.siblings().tariff().version();
        if (version != describedUnder || !options.equals(describedOptions)) {
            describedUnder = version;
            describedOptions = options;
            described = options.stream().map(field::described).toList();
        }
        return described;
    }
}

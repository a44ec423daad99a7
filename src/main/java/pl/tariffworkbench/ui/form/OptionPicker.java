package pl.tariffworkbench.ui.form;

import java.util.function.Consumer;
import pl.tariffworkbench.ui.controls.Nodes;
import pl.tariffworkbench.ui.controls.Picker;
import pl.tariffworkbench.ui.controls.WrappingDropDown;

/** Makes the drop-down lists of a form, whose long entries wrap. */
final class OptionPicker {

    private OptionPicker() {}

    static Picker<DropDownOption> create(String id, Consumer<DropDownOption> whenChosen) {
        return Nodes.withId(id, WrappingDropDown.wrap(new Picker<>(DropDownOption::label, whenChosen)));
    }
}

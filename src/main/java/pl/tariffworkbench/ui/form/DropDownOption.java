package pl.tariffworkbench.ui.form;

import java.util.Optional;
import pl.tariffworkbench.domain.value.Value;

/**
 * One entry of a drop-down list. One with no value clears the field.
 *
 * @param description explains a label that is a code; may be empty
 */
record DropDownOption(Optional<Value> value, String label, String description) {

    DropDownOption(Optional<Value> value, String label) {
        this(value, label, "");
    }

    DropDownOption withDescription(String words) {
        return new DropDownOption(value, label, words);
    }
}

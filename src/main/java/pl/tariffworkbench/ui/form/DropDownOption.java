package pl.tariffworkbench.ui.form;

import java.util.Optional;
import pl.tariffworkbench.domain.value.Value;

/** One entry of a drop-down list. One with no value clears the field. */
record DropDownOption(Optional<Value> value, String label) {}

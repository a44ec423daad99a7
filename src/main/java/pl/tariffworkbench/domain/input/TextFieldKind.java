package pl.tariffworkbench.domain.input;

import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;

/** The kind of a field that holds free text, such as a shipper's name. */
public record TextFieldKind() implements FieldKind<String> {

    @Override
    public String read(Value value, InputLocation place) {
        if (value instanceof Value.Text text && !text.text().isBlank()) {
            return text.text().strip();
        }
        throw place.unreadable(value, Message.of("core.expected.text"));
    }
}

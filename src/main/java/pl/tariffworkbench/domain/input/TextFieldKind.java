package pl.tariffworkbench.domain.input;

import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;

/** A name of the user's choosing, such as a shipper's. */
public record TextFieldKind() implements FieldKind<String> {

    @Override
    public String read(Value value, InputLocation place) {
        if (value instanceof Value.Text text && !text.text().isBlank()) {
            return text.text().strip();
        }
        throw place.unreadable(value, Message.of("core.expected.text"));
    }
}

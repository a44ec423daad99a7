package pl.tariffworkbench.domain.input;

import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;

/** The kind of a field that holds yes or no. */
public record FlagFieldKind() implements FieldKind<Boolean> {

    @Override
    public Boolean read(Value value, InputLocation place) {
        if (value instanceof Value.Flag flag) {
            return flag.flag();
        }
        throw place.unreadable(value, Message.of("core.expected.flag"));
    }
}

package pl.tariffworkbench.domain.input;

import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Refusal;
import pl.tariffworkbench.domain.value.RefusalException;
import pl.tariffworkbench.domain.value.Value;

/**
 * Where a value stands in an item, for pointing at it in a refusal.
 *
 * @param path such as {@code curtailments[2].hours}; rows count from 1
 * @param label the same for a person: "Curtailments, row 2, Hours"
 * @param siblings the inputs that the field is among
 */
public record InputLocation(String path, Phrase label, Inputs siblings) {

    public InputLocation row(int number) {
        return new InputLocation(path + "[" + number + "]", Message.of("core.place.row", label, number), siblings);
    }

    public InputLocation entry(String name) {
        return new InputLocation(path + "." + name, Message.of("core.place.within", label, name), siblings);
    }

    /** A refusal whose message begins with this place's label. */
    public RefusalException refusal(String clause, Message problem) {
        return new RefusalException(new Refusal(clause, path, label, problem));
    }

    RefusalException refusal(String clause, String problemKey, Object... arguments) {
        return refusal(clause, Message.of(problemKey, arguments));
    }

    RefusalException unreadable(Value value, Message expected) {
        return refusal("", Message.of("core.input.unreadable", value, expected));
    }
}

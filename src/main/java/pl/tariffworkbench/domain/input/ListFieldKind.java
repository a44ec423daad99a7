package pl.tariffworkbench.domain.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import pl.tariffworkbench.domain.value.InputSanityLimits;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;

/** The kind of a field that holds a list. With {@link CompositeFieldKind} elements it is a table. */
public record ListFieldKind<T>(FieldKind<T> element, boolean mayBeEmpty) implements FieldKind<List<T>> {

    public static <T> ListFieldKind<T> of(FieldKind<T> element) {
        return new ListFieldKind<>(element, true);
    }

    public static ListFieldKind<Inputs> table(Field<?>... columns) {
        return table(List.of(columns));
    }

    public static ListFieldKind<Inputs> table(List<Field<?>> columns) {
        return of(new CompositeFieldKind(List.copyOf(columns)));
    }

    public ListFieldKind<T> nonEmpty() {
        return new ListFieldKind<>(element, false);
    }

    @Override
    public List<T> read(Value value, InputLocation place) {
        if (!(value instanceof Value.Sequence sequence)) {
            throw place.unreadable(value, Message.of("core.expected.list"));
        }
        if (sequence.values().isEmpty() && !mayBeEmpty) {
            throw place.refusal("", "core.input.noRows");
        }
        if (sequence.values().size() > InputSanityLimits.ROWS) {
            throw place.refusal("", "core.limit.rows", InputSanityLimits.ROWS);
        }
        List<T> rows = new ArrayList<>();
        for (Value row : sequence.values()) {
            rows.add(element.read(row, place.row(rows.size() + 1)));
        }
        return Collections.unmodifiableList(rows);
    }
}

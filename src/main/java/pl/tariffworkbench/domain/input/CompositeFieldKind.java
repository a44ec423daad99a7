package pl.tariffworkbench.domain.input;

import java.util.List;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;

/** The kind of a field that holds other fields: one row of a table, or a nested object such as a meter reading. */
public record CompositeFieldKind(List<Field<?>> fields) implements FieldKind<Inputs> {

    public static CompositeFieldKind of(Field<?>... fields) {
        return new CompositeFieldKind(List.of(fields));
    }

    @Override
    public Inputs read(Value value, InputLocation place) {
        if (!(value instanceof Value.Entries entries)) {
            throw place.unreadable(
                    value,
                    Message.of(
                            "core.expected.group",
                            fields.stream().map(Field::name).toList()));
        }
        Inputs group = place.siblings().nested(entries, place);
        group.check(fields);
        return group;
    }
}

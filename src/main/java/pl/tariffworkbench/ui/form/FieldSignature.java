package pl.tariffworkbench.ui.form;

import java.util.List;
import pl.tariffworkbench.domain.input.CompositeFieldKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.FieldKind;
import pl.tariffworkbench.domain.input.ListFieldKind;
import pl.tariffworkbench.domain.input.MapFieldKind;
import pl.tariffworkbench.domain.value.Message;

/**
 * The properties of a field that decide which editor it gets. While they stay equal, the editor is reused when the
 * version changes.
 */
record FieldSignature(String name, Message label, FieldKind.Type type, boolean required, List<FieldSignature> members) {

    static FieldSignature of(Field<?> field) {
        List<FieldSignature> members =
                membersOf(field.kind()).stream().map(FieldSignature::of).toList();
        return new FieldSignature(field.name(), field.label(), field.kind().type(), field.isRequired(), members);
    }

    /** The fields of a group, or the columns of a table. A single value has none. */
    static List<Field<?>> membersOf(FieldKind<?> kind) {
        return switch (kind.type()) {
            case GROUP -> ((CompositeFieldKind) kind).fields();
            case LIST -> membersOf(((ListFieldKind<?>) kind).element());
            case MAP -> List.of(((MapFieldKind<?, ?>) kind).key(), ((MapFieldKind<?, ?>) kind).entry());
            case NUMBER, TEXT, FLAG, CHOICE, DAY, MONTH, MOMENT -> List.of();
        };
    }
}

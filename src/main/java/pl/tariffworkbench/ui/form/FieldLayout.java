package pl.tariffworkbench.ui.form;

import java.util.List;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.GroupKind;
import pl.tariffworkbench.domain.input.Kind;
import pl.tariffworkbench.domain.input.ListKind;
import pl.tariffworkbench.domain.input.MapKind;
import pl.tariffworkbench.domain.value.Message;

/** What a field's editor is built from. While this stays the same, the editor serves under another version too. */
record FieldLayout(String name, Message label, Kind.Type type, boolean required, List<FieldLayout> members) {

    static FieldLayout of(Field<?> field) {
        List<FieldLayout> members =
                membersOf(field.kind()).stream().map(FieldLayout::of).toList();
        return new FieldLayout(field.name(), field.label(), field.kind().type(), field.isRequired(), members);
    }

    /** The fields of a group, or the columns of a table. A single value has none. */
    static List<Field<?>> membersOf(Kind<?> kind) {
        return switch (kind.type()) {
            case GROUP -> ((GroupKind) kind).fields();
            case LIST -> membersOf(((ListKind<?>) kind).element());
            case MAP -> List.of(((MapKind<?, ?>) kind).key(), ((MapKind<?, ?>) kind).entry());
            case NUMBER, TEXT, FLAG, CHOICE, DAY, MONTH, MOMENT -> List.of();
        };
    }
}

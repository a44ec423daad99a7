package pl.tariffworkbench.ui.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import pl.tariffworkbench.domain.input.CompositeFieldKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.FieldKind;
import pl.tariffworkbench.domain.input.ListFieldKind;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.LenientNameMatcher;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.text.parse.FieldValueTextConverter;

/**
 * A value from a file that no field can hold: its name is misspelt, or it has the wrong shape.
 *
 * @param advice what was probably meant
 * @param removal gives the item's inputs without it
 */
record InputWithoutField(String path, Phrase label, Value value, Message advice, UnaryOperator<Value.Entries> removal) {

    static List<InputWithoutField> in(Value.Entries inputs, List<Field<?>> fields) {
        List<InputWithoutField> found = new ArrayList<>();
        inputs.byName()
                .forEach((name, value) -> problemWith(name, value, fields)
                        .ifPresentOrElse(
                                advice -> found.add(new InputWithoutField(
                                        name, BilingualText.verbatim(name), value, advice, all -> all.without(name))),
                                () -> collectInside(
                                        ValuePaths.named(fields, name).orElseThrow(), value, found)));
        return found;
    }

    private static void collectInside(Field<?> field, Value value, List<InputWithoutField> found) {
        String name = field.name();
        if (field.kind() instanceof CompositeFieldKind kind && value instanceof Value.Entries group) {
            new Group(name, field.label(), group, (all, changed) -> all.with(name, changed)).collect(kind, found);
        } else if (field.kind() instanceof ListFieldKind<?> list
                && list.element() instanceof CompositeFieldKind kind
                && value instanceof Value.Sequence rows) {
            for (int i = 0; i < rows.values().size(); i++) {
                int index = i;
                BinaryOperator<Value.Entries> putBack = (all, changed) -> {
                    List<Value> newRows = new ArrayList<>(rows.values());
                    newRows.set(index, changed);
                    return all.with(name, Value.of(newRows));
                };
                Message label = Message.of("core.place.row", field.label(), i + 1);
                new Group(
                                name + "[" + (i + 1) + "]",
                                label,
                                (Value.Entries) rows.values().get(i),
                                putBack)
                        .collect(kind, found);
            }
        }
    }

    /**
     * The values of a group, or of one row of a table.
     *
     * @param putBack is given the item's inputs and other values for the group, and returns the changed inputs
     */
    private record Group(String path, Message label, Value.Entries values, BinaryOperator<Value.Entries> putBack) {

        void collect(CompositeFieldKind kind, List<InputWithoutField> found) {
            values.byName()
                    .forEach((name, value) -> problemWith(name, value, kind.fields())
                            .ifPresent(advice -> {
                                Message place = Message.of("core.place.within", label, name);
                                UnaryOperator<Value.Entries> removal = all -> putBack.apply(all, values.without(name));
                                found.add(new InputWithoutField(path + "." + name, place, value, advice, removal));
                            }));
        }
    }

    /** Empty if one of the fields can hold the value. */
    private static Optional<Message> problemWith(String name, Value value, List<Field<?>> fields) {
        Optional<Field<?>> field = ValuePaths.named(fields, name);
        if (field.isEmpty()) {
            return Optional.of(advice(name, fields));
        }
        return field.filter(known -> !fits(known.kind(), value))
                .map(known -> Message.of("form.stray.wrongShape", known.label()));
    }

    private static Message advice(String name, List<Field<?>> fields) {
        List<String> names = fields.stream().map(Field::name).toList();
        return LenientNameMatcher.nearest(name, names)
                .flatMap(meant -> ValuePaths.named(fields, meant))
                .map(field -> Message.of("form.stray.meant", field.label()))
                .orElse(Message.of("form.stray.unknown"));
    }

    static boolean fits(FieldKind<?> kind, Value value) {
        return switch (kind.type()) {
            case GROUP, MAP -> value instanceof Value.Entries;
            case LIST ->
                FieldValueTextConverter.fitsOneLine(kind)
                        || (value instanceof Value.Sequence rows
                                && rows.values().stream().allMatch(Value.Entries.class::isInstance));
            case NUMBER, TEXT, FLAG, CHOICE, DAY, MONTH, MOMENT -> true;
        };
    }
}

package pl.tariffworkbench.ui.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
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
import pl.tariffworkbench.text.parse.FieldValueFormat;

/**
 * A value from a file that no field can hold: its name is misspelt, or it has the wrong shape.
 *
 * @param advice what was probably meant
 * @param removal gives the item's inputs without it
 */
record UnrecognisedValue(String path, Phrase label, Value value, Message advice, UnaryOperator<Value.Entries> removal) {

    static List<UnrecognisedValue> in(Value.Entries inputs, List<Field<?>> fields) {
        List<UnrecognisedValue> found = new ArrayList<>();
        collect(inputs, fields, "", BilingualText::verbatim, (whole, change) -> change.apply(whole), found);
        return found;
    }

    /** Applies a change to one group of values, wherever in the inputs it stands. */
    private interface Reach extends BiFunction<Value.Entries, UnaryOperator<Value.Entries>, Value.Entries> {}

    private static void collect(
            Value.Entries group,
            List<Field<?>> fields,
            String prefix,
            Function<String, Phrase> label,
            Reach reach,
            List<UnrecognisedValue> found) {
        group.byName().forEach((name, value) -> {
            Optional<Field<?>> field =
                    fields.stream().filter(known -> known.name().equals(name)).findFirst();
            if (field.isEmpty() || !fits(field.get().kind(), value)) {
                Message advice = field.isPresent()
                        ? Message.of("form.stray.wrongShape", field.get().label())
                        : advice(name, fields);
                found.add(new UnrecognisedValue(
                        prefix + name,
                        label.apply(name),
                        value,
                        advice,
                        whole -> reach.apply(whole, owner -> owner.without(name))));
            } else if (prefix.isEmpty()) {
                collectInside(field.get(), value, found);
            }
        });
    }

    private static void collectInside(Field<?> field, Value value, List<UnrecognisedValue> found) {
        String name = field.name();
        if (field.kind() instanceof CompositeFieldKind group && value instanceof Value.Entries entries) {
            Reach reach = (whole, change) -> whole.with(name, change.apply(entries));
            collect(entries, group.fields(), name + ".", labelUnder(field.label()), reach, found);
        } else if (field.kind() instanceof ListFieldKind<?> list
                && list.element() instanceof CompositeFieldKind group
                && value instanceof Value.Sequence rows) {
            for (int i = 0; i < rows.values().size(); i++) {
                int index = i;
                Value.Entries row = (Value.Entries) rows.values().get(i);
                Reach reach = (whole, change) -> {
                    List<Value> changed = new ArrayList<>(rows.values());
                    changed.set(index, change.apply(row));
                    return whole.with(name, Value.of(changed));
                };
                Message owner = Message.of("core.place.row", field.label(), i + 1);
                collect(row, group.fields(), name + "[" + (i + 1) + "].", labelUnder(owner), reach, found);
            }
        }
    }

    private static Function<String, Phrase> labelUnder(Phrase owner) {
        return name -> Message.of("core.place.within", owner, name);
    }

    private static Message advice(String name, List<Field<?>> fields) {
        Optional<String> meant = LenientNameMatcher.nearest(
                name, fields.stream().map(Field::name).toList());
        return fields.stream()
                .filter(field -> meant.equals(Optional.of(field.name())))
                .findFirst()
                .map(field -> Message.of("form.stray.meant", field.label()))
                .orElse(Message.of("form.stray.unknown"));
    }

    static boolean fits(FieldKind<?> kind, Value value) {
        return switch (kind.type()) {
            case GROUP, MAP -> value instanceof Value.Entries;
            case LIST ->
                FieldValueFormat.fitsOneLine(kind)
                        || (value instanceof Value.Sequence rows
                                && rows.values().stream().allMatch(Value.Entries.class::isInstance));
            case NUMBER, TEXT, FLAG, CHOICE, DAY, MONTH, MOMENT -> true;
        };
    }
}

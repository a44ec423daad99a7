package pl.tariffworkbench.domain.input;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.value.Value;

/**
 * The type of a field with its limits. It reads and checks the field's raw value.
 *
 * @param <T> what a rule receives
 */
public sealed interface FieldKind<T>
        permits NumberFieldKind,
                TextFieldKind,
                FlagFieldKind,
                ChoiceFieldKind,
                DayFieldKind,
                MonthFieldKind,
                DateTimeFieldKind,
                CompositeFieldKind,
                ListFieldKind,
                MapFieldKind {

    /** The kinds as constants. Code that decides among kinds switches on these, so the compiler finds a missing case. */
    enum Type {
        NUMBER(NumberFieldKind.class),
        TEXT(TextFieldKind.class),
        FLAG(FlagFieldKind.class),
        CHOICE(ChoiceFieldKind.class),
        DAY(DayFieldKind.class),
        MONTH(MonthFieldKind.class),
        MOMENT(DateTimeFieldKind.class),
        GROUP(CompositeFieldKind.class),
        LIST(ListFieldKind.class),
        MAP(MapFieldKind.class);

        private static final Map<Class<?>, Type> BY_CLASS =
                Stream.of(values()).collect(Collectors.toMap(type -> type.kindClass, type -> type));

        private final Class<?> kindClass;

        Type(Class<?> kindClass) {
            this.kindClass = kindClass;
        }
    }

    default Type type() {
        return requireNonNull(Type.BY_CLASS.get(getClass()));
    }

    /** Reads a value, or throws the refusal that says what is wrong with it. */
    T read(Value value, InputLocation place);
}

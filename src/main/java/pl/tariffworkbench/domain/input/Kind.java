package pl.tariffworkbench.domain.input;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.value.Value;

/**
 * What a field holds, and how it is read.
 *
 * @param <T> what a rule receives
 */
public sealed interface Kind<T>
        permits NumberKind,
                TextKind,
                FlagKind,
                ChoiceKind,
                DayKind,
                MonthKind,
                MomentKind,
                GroupKind,
                ListKind,
                MapKind {

    /** The kinds as constants. Code that decides among kinds switches on these, so the compiler finds a missing case. */
    enum Type {
        NUMBER(NumberKind.class),
        TEXT(TextKind.class),
        FLAG(FlagKind.class),
        CHOICE(ChoiceKind.class),
        DAY(DayKind.class),
        MONTH(MonthKind.class),
        MOMENT(MomentKind.class),
        GROUP(GroupKind.class),
        LIST(ListKind.class),
        MAP(MapKind.class);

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

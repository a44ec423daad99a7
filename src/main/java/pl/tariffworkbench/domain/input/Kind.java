package pl.tariffworkbench.domain.input;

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

    /** Reads a value, or throws the refusal that says what is wrong with it. */
    T read(Value value, Place place);
}

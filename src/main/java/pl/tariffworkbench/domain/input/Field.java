package pl.tariffworkbench.domain.input;

import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;

/**
 * One declared input of a rule.
 *
 * <p>Its key is the key of its label, and {@code key.help} that of its one-line help. The key's last segment is the
 * field's name in files: {@code storage.field.packages} declares {@code packages}.
 */
public final class Field<T> {

    /** What becomes of a value given for a field that does not apply. */
    enum Surplus {
        REFUSED,
        NOTED
    }

    private final String key;
    private final String name;
    private final Kind<T> kind;
    private final boolean required;
    private final @Nullable Value defaultValue;
    private final Predicate<Inputs> applies;
    private final Surplus surplus;

    private Field(
            String key,
            Kind<T> kind,
            boolean required,
            @Nullable Value defaultValue,
            Predicate<Inputs> applies,
            Surplus surplus) {
        this.key = key;
        this.name = key.substring(key.lastIndexOf('.') + 1);
        this.kind = kind;
        this.required = required;
        this.defaultValue = defaultValue;
        this.applies = applies;
        this.surplus = surplus;
    }

    public static <T> Field<T> required(String key, Kind<T> kind) {
        return new Field<>(key, kind, true, null, inputs -> true, Surplus.REFUSED);
    }

    public static <T> Field<T> optional(String key, Kind<T> kind) {
        return new Field<>(key, kind, false, null, inputs -> true, Surplus.REFUSED);
    }

    public static <T> Field<T> withDefault(String key, Kind<T> kind, Value defaultValue) {
        return new Field<>(key, kind, false, defaultValue, inputs -> true, Surplus.REFUSED);
    }

    /** Applies only under a condition on earlier fields. A value given otherwise contradicts them, and is refused. */
    public Field<T> onlyWhen(Predicate<Inputs> condition) {
        return new Field<>(key, kind, required, defaultValue, condition, Surplus.REFUSED);
    }

    /** Applies only under a condition on earlier fields. A value given otherwise is harmless, and gets a notice. */
    public Field<T> usedWhen(Predicate<Inputs> condition) {
        return new Field<>(key, kind, required, defaultValue, condition, Surplus.NOTED);
    }

    public String name() {
        return name;
    }

    public Message label() {
        return Message.of(key);
    }

    public Message help() {
        return Message.of(key + ".help");
    }

    public Kind<T> kind() {
        return kind;
    }

    public boolean isRequired() {
        return required;
    }

    public Optional<Value> defaultValue() {
        return Optional.ofNullable(defaultValue);
    }

    /** Throws the refusal of an earlier field if the condition cannot be judged without it. */
    public boolean appliesTo(Inputs inputs) {
        return applies.test(inputs);
    }

    Surplus surplus() {
        return surplus;
    }
}

package pl.tariffworkbench.domain.input;

import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;

/**
 * One declared input of a rule.
 *
 * <p>Its key is the key of its label, and {@code key.help} that of its one-line help. The key's last segment is the
 * field's name in files: {@code storage.field.packages} declares {@code packages}.
 */
public final class Field<T> {

    private static final Message CONTRADICTS = Message.of("core.input.notApplicable");

    private record Naming(String name, Message label, Message help) {

        static Naming of(String key) {
            return new Naming(key.substring(key.lastIndexOf('.') + 1), Message.of(key), Message.of(key + ".help"));
        }
    }

    private final Naming naming;
    private final FieldKind<T> kind;
    private final boolean required;
    private final @Nullable Value defaultValue;
    private final Predicate<Inputs> applies;
    private final @Nullable Message problemIfInapplicable;
    private final boolean rare;

    private Field(
            Naming naming,
            FieldKind<T> kind,
            boolean required,
            @Nullable Value defaultValue,
            Predicate<Inputs> applies,
            @Nullable Message problemIfInapplicable,
            boolean rare) {
        this.naming = naming;
        this.kind = kind;
        this.required = required;
        this.defaultValue = defaultValue;
        this.applies = applies;
        this.problemIfInapplicable = problemIfInapplicable;
        this.rare = rare;
    }

    public static <T> Field<T> required(String key, FieldKind<T> kind) {
        return new Field<>(Naming.of(key), kind, true, null, inputs -> true, CONTRADICTS, false);
    }

    public static <T> Field<T> optional(String key, FieldKind<T> kind) {
        return new Field<>(Naming.of(key), kind, false, null, inputs -> true, CONTRADICTS, false);
    }

    public static <T> Field<T> withDefault(String key, FieldKind<T> kind, Value defaultValue) {
        return new Field<>(Naming.of(key), kind, false, defaultValue, inputs -> true, CONTRADICTS, false);
    }

    public static <E extends CodedEnum> Field<E> withDefault(String key, FieldKind<E> kind, E defaultChoice) {
        return withDefault(key, kind, Value.of(defaultChoice.code()));
    }

    /** Applies only under a condition on earlier fields. A value given otherwise contradicts them, and is refused. */
    public Field<T> refusedUnless(Predicate<Inputs> condition) {
        return refusedUnless(condition, CONTRADICTS);
    }

    /** The same, with a refusal that says what the field is for. */
    public Field<T> refusedUnless(Predicate<Inputs> condition, Message problem) {
        return new Field<>(naming, kind, required, defaultValue, condition, problem, rare);
    }

    /** Applies only under a condition on earlier fields. A value given otherwise is harmless, and gets a notice. */
    public Field<T> ignoredUnless(Predicate<Inputs> condition) {
        return new Field<>(naming, kind, required, defaultValue, condition, null, rare);
    }

    /** The same field, marked as one that most items leave out, so that a form may fold it away. */
    public Field<T> rare() {
        return new Field<>(naming, kind, required, defaultValue, applies, problemIfInapplicable, true);
    }

    /** The same field under a name and texts that come from a tariff version rather than from a message key. */
    public Field<T> named(String name, Message label, Message help) {
        return new Field<>(
                new Naming(name, label, help), kind, required, defaultValue, applies, problemIfInapplicable, rare);
    }

    public String name() {
        return naming.name();
    }

    public Message label() {
        return naming.label();
    }

    public Message help() {
        return naming.help();
    }

    public FieldKind<T> kind() {
        return kind;
    }

    public boolean isRequired() {
        return required;
    }

    public boolean isRare() {
        return rare;
    }

    public Optional<Value> defaultValue() {
        return Optional.ofNullable(defaultValue);
    }

    /** Throws the refusal of an earlier field if the condition needs that field. */
    public boolean appliesTo(Inputs inputs) {
        return applies.test(inputs);
    }

    /** Why a value is refused where the field does not apply; empty if such a value is harmless. */
    Optional<Message> problemIfInapplicable() {
        return Optional.ofNullable(problemIfInapplicable);
    }
}

package pl.tariffworkbench.domain.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.calculation.Figures;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.LenientNameMatcher;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Notice;
import pl.tariffworkbench.domain.value.RefusalException;
import pl.tariffworkbench.domain.value.Value;

/** The values of an item, or of one row or group within it, read through their fields. */
public final class Inputs {

    private final Value.Entries values;
    private final Figures tariff;
    private final Consumer<Notice> notices;
    private final @Nullable InputLocation owner;
    private final Map<Field<?>, Object> alreadyRead = new HashMap<>();

    private Inputs(Value.Entries values, Figures tariff, Consumer<Notice> notices, @Nullable InputLocation owner) {
        this.values = values;
        this.tariff = tariff;
        this.notices = notices;
        this.owner = owner;
    }

    /** For reading values outside a settlement: notices about them are dropped. */
    public static Inputs of(Value.Entries values, TariffVersion version) {
        return of(values, version, notice -> {});
    }

    public static Inputs of(Value.Entries values, TariffVersion version, Consumer<Notice> notices) {
        return new Inputs(values, Figures.of(version), notices, null);
    }

    /** The inputs of a row or a group that stands at a place among these. */
    public Inputs nested(Value.Entries nestedValues, InputLocation place) {
        return new Inputs(nestedValues, tariff, notices, place);
    }

    /** As the user gave them. */
    public Value.Entries values() {
        return values;
    }

    /** The version that choices, units and conditions are taken from. Figures read here raise no notices. */
    public Figures tariff() {
        return tariff;
    }

    /** The item's own inputs, seen from a row within it. */
    public Inputs item() {
        return owner == null ? this : owner.siblings().item();
    }

    /** The field's value or default; refused if it has neither. */
    public <T> T get(Field<T> field) {
        return find(field).orElseThrow(() -> missing(field));
    }

    /** The field's value or default; empty if it has neither, or does not apply. */
    @SuppressWarnings("unchecked") // A field is only ever stored with what its own kind read.
    public <T> Optional<T> find(Field<T> field) {
        T result = (T) alreadyRead.get(field);
        if (result == null) {
            Optional<Value> given = values.find(field.name());
            Optional<Value> value = given.isPresent() ? given : field.defaultValue();
            if (value.isEmpty() || !field.appliesTo(this)) {
                return Optional.empty();
            }
            result = field.kind().read(value.get(), placeOf(field));
            alreadyRead.put(field, result);
        }
        return Optional.of(result);
    }

    /** The rows of a list; none if it was left out. */
    public <T> List<T> all(Field<List<T>> field) {
        return find(field).orElse(List.of());
    }

    /** Whether the field applies, and has a value or a default. */
    public boolean has(Field<?> field) {
        return find(field).isPresent();
    }

    /** Whether the field applies, and holds this choice. */
    public <E extends Enum<E>> boolean is(Field<E> field, E choice) {
        return find(field).equals(Optional.of(choice));
    }

    /** Whether a flag is given and true. */
    public boolean is(Field<Boolean> field) {
        return find(field).orElse(false);
    }

    public InputLocation placeOf(Field<?> field) {
        if (owner == null) {
            return new InputLocation(field.name(), field.label(), this);
        }
        return new InputLocation(
                owner.path() + "." + field.name(), Message.of("core.place.within", owner.label(), field.label()), this);
    }

    /** A refusal that points at a field. The problem is a whole sentence; the field's label is put before it. */
    public RefusalException refusal(Field<?> field, String clause, Message problem) {
        return placeOf(field).refusal(clause, problem);
    }

    /** The same, with the problem given by the key and the arguments of its message. */
    public RefusalException refusal(Field<?> field, String clause, String problemKey, Object... arguments) {
        return placeOf(field).refusal(clause, problemKey, arguments);
    }

    /** Reads every value. Refuses unknown names and missing values, and reports values whose field does not apply. */
    public void check(List<Field<?>> fields) {
        checkNames(fields);
        for (Field<?> field : fields) {
            if (has(field)) {
                continue;
            }
            if (values.find(field.name()).isPresent()) {
                reportInapplicable(field);
            } else if (field.isRequired() && field.appliesTo(this)) {
                throw missing(field);
            }
        }
    }

    /** Refuses a value whose name is not a field's. */
    public void checkNames(List<Field<?>> fields) {
        List<String> known = new ArrayList<>(fields.size());
        fields.forEach(field -> known.add(field.name()));
        for (String name : values.byName().keySet()) {
            if (!known.contains(name)) {
                Message problem = Message.of("core.input.unknownField", name, LenientNameMatcher.advice(name, known));
                throw owner == null
                        ? new RefusalException("", name, problem)
                        : new InputLocation(owner.path() + "." + name, owner.label(), this).refusal("", problem);
            }
        }
    }

    private RefusalException missing(Field<?> field) {
        return refusal(field, "", Message.of("core.input.missing"));
    }

    /** Refuses, or adds a notice about, a value whose field does not apply. */
    private void reportInapplicable(Field<?> field) {
        Optional<Message> problem = field.problemIfInapplicable();
        if (problem.isPresent()) {
            throw refusal(field, "", problem.get());
        }
        notices.accept(Notice.information(
                "", Message.of("core.input.notUsed", placeOf(field).label())));
    }
}

package pl.tariffworkbench.io.json;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Value;

/** Builds an object field by field, leaving out the ones that are null. */
public final class JsonBuilder {

    private final Map<String, Value> entries = new LinkedHashMap<>();

    /** Starts the root object of a stored file, whose first field is the number of its format. */
    public static JsonBuilder document(int format) {
        return new JsonBuilder().put(JsonObject.FORMAT, format);
    }

    public JsonBuilder put(String name, @Nullable Value value) {
        if (value != null) {
            entries.put(name, value);
        }
        return this;
    }

    public JsonBuilder put(String name, @Nullable String text) {
        return put(name, text == null ? null : Value.of(text));
    }

    public JsonBuilder put(String name, @Nullable BigDecimal number) {
        return put(name, number == null ? null : Value.of(number));
    }

    public JsonBuilder put(String name, long number) {
        return put(name, Value.of(number));
    }

    public JsonBuilder put(String name, @Nullable CodedEnum constant) {
        return put(name, constant == null ? null : constant.code());
    }

    public JsonBuilder put(String name, @Nullable Money amount) {
        return put(name, amount == null ? null : amount.zloty());
    }

    public JsonBuilder put(String name, @Nullable LocalDate day) {
        return put(name, day == null ? null : Value.of(day));
    }

    public JsonBuilder put(String name, @Nullable BilingualText text) {
        return put(name, text == null ? null : valueOf(text));
    }

    /** A plain text if both languages have the same, and otherwise an object with {@code en} and {@code pl}. */
    static Value valueOf(BilingualText text) {
        return text.english().equals(text.polish())
                ? Value.of(text.english())
                : new JsonBuilder()
                        .put("en", text.english())
                        .put("pl", text.polish())
                        .build();
    }

    public <T> JsonBuilder putList(String name, List<T> members, Function<? super T, ? extends Value> toValue) {
        return put(name, Value.of(members.stream().map(toValue).toList()));
    }

    public JsonBuilder putUnlessEmpty(String name, String text) {
        return put(name, text.isEmpty() ? null : text);
    }

    public JsonBuilder putUnlessEmpty(String name, Value.Entries object) {
        return object.byName().isEmpty() ? this : put(name, object);
    }

    public <T> JsonBuilder putUnlessEmpty(String name, List<T> members, Function<? super T, ? extends Value> toValue) {
        return members.isEmpty() ? this : putList(name, members, toValue);
    }

    public JsonBuilder putUnlessZero(String name, BigDecimal number) {
        return number.signum() == 0 ? this : put(name, number);
    }

    /** Leaves the field out where it has the value that a reader assumes. */
    public <T> JsonBuilder putUnless(String name, T value, T assumed, Function<T, ? extends Value> toValue) {
        return value.equals(assumed) ? this : put(name, toValue.apply(value));
    }

    public <E extends CodedEnum> JsonBuilder putUnless(String name, E constant, E assumed) {
        return constant.equals(assumed) ? this : put(name, constant);
    }

    public JsonBuilder putIfTrue(String name, boolean flag) {
        return put(name, flag ? Value.of(true) : null);
    }

    public JsonBuilder putAll(Value.Entries more) {
        entries.putAll(more.byName());
        return this;
    }

    public Value.Entries build() {
        return new Value.Entries(entries);
    }
}

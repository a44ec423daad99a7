package pl.tariffworkbench.io.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleDeserializers;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.file.FileProblem;

/**
 * The Jackson module for the scalar components of a stored record: texts, numbers, flags, days, texts in two languages,
 * {@link CodedEnum} enums, and {@link Value}s, which are kept as they are. {@link JsonObject} reads each, so databind
 * converts nothing by itself.
 */
final class JsonScalarsModule extends SimpleModule {

    /** Reads the named field of an object. */
    @FunctionalInterface
    private interface FieldReader<T> {
        T read(JsonObject json, String name) throws FileProblem;
    }

    JsonScalarsModule() {
        setDeserializers(new SimpleDeserializers() {
            @Override
            public JsonDeserializer<?> findEnumDeserializer(
                    Class<?> type, DeserializationConfig config, BeanDescription description) {
                List<CodedEnum> constants = List.of((CodedEnum[]) type.getEnumConstants());
                return new Reader<>((json, name) -> json.oneOf(name, constants), null);
            }
        });
        addDeserializer(String.class, new Reader<>(JsonObject::text, ""));
        addDeserializer(boolean.class, new Reader<>(JsonObject::flag, false));
        addDeserializer(Boolean.class, new Reader<>(JsonObject::flag, null));
        addDeserializer(int.class, new Reader<>(JsonObject::wholeNumber, null));
        addDeserializer(Integer.class, new Reader<>(JsonObject::wholeNumber, null));
        addDeserializer(BigDecimal.class, new Reader<>(JsonObject::number, null));
        addDeserializer(LocalDate.class, new Reader<>(JsonObject::day, null));
        addDeserializer(BilingualText.class, new Reader<>(JsonObject::bilingualText, null));
        addDeserializer(
                Value.class,
                new Reader<>((json, name) -> json.entries().find(name).orElseThrow(), null));
        addDeserializer(Value.Entries.class, new Reader<>(JsonObject::entriesOf, null));

        addWriter(LocalDate.class, Value::of);
        addWriter(BilingualText.class, JsonBuilder::valueOf);
        addWriter(CodedEnum.class, constant -> Value.of(constant.code()));
        addWriter(Value.class, value -> value);
    }

    static JsonNode toNode(Value value) {
        if (value instanceof Value.Entries entries) {
            ObjectNode object = JsonNodeFactory.instance.objectNode();
            entries.byName().forEach((name, member) -> object.set(name, toNode(member)));
            return object;
        }
        if (value instanceof Value.Sequence sequence) {
            return JsonNodeFactory.instance
                    .arrayNode()
                    .addAll(sequence.values().stream()
                            .map(JsonScalarsModule::toNode)
                            .toList());
        }
        if (value instanceof Value.Numeric numeric) {
            return DecimalNode.valueOf(numeric.number());
        }
        return value instanceof Value.Text text
                ? TextNode.valueOf(text.text())
                : BooleanNode.valueOf(((Value.Flag) value).flag());
    }

    static Value toValue(JsonNode node) {
        if (node.isObject()) {
            Map<String, Value> members = new LinkedHashMap<>();
            node.forEachEntry((name, member) -> members.put(name, toValue(member)));
            return new Value.Entries(members);
        }
        if (node.isArray()) {
            return Value.of(node.valueStream().map(JsonScalarsModule::toValue).toList());
        }
        if (node.isNumber()) {
            return Value.of(node.decimalValue());
        }
        return node.isBoolean() ? Value.of(node.booleanValue()) : Value.of(node.textValue());
    }

    private <T> void addWriter(Class<T> type, Function<T, Value> toValue) {
        addSerializer(type, new JsonSerializer<>() {
            @Override
            public void serialize(T value, JsonGenerator out, SerializerProvider provider) throws IOException {
                toNode(toValue.apply(value)).serialize(out, provider);
            }
        });
    }

    private static final class Reader<T> extends JsonDeserializer<T> {

        private final FieldReader<T> reader;
        private final @Nullable T empty;

        Reader(FieldReader<T> reader, @Nullable T empty) {
            this.reader = reader;
            this.empty = empty;
        }

        @Override
        public T deserialize(JsonParser parser, DeserializationContext context) throws IOException {
            Value value = toValue(context.readTree(parser));
            String path = pathOf(parser.getParsingContext());
            JsonObject top = (JsonObject) context.getAttribute(JsonObject.class);
            try {
                return reader.read(top.withOnly(path, value), path);
            } catch (FileProblem problem) {
                throw new JsonMappingException(parser, problem.getMessage(), problem);
            }
        }

        @Override
        public @Nullable T getEmptyValue(DeserializationContext context) {
            return empty;
        }

        /** A text that is left out is null, unless it is an {@link OmittedWhenEmpty}; a flag is false. */
        @Override
        public @Nullable T getNullValue(DeserializationContext context) {
            return empty instanceof String ? null : empty;
        }

        /** Such as {@code months[2].volume}; rows count from 1. */
        private static String pathOf(JsonStreamContext place) {
            if (place.inRoot()) {
                return "";
            }
            String parent = pathOf(place.getParent());
            if (place.inArray()) {
                return parent + "[" + (place.getCurrentIndex() + 1) + "]";
            }
            return parent.isEmpty() ? place.getCurrentName() : parent + "." + place.getCurrentName();
        }
    }
}

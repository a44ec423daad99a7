package pl.tariffworkbench.io.json;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.AnnotatedParameter;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.RefusalException;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.file.FileProblem;

/**
 * Reads and writes stored files of a fixed shape as records, with {@link JsonObject}'s messages.
 *
 * <p>A component is a field of the same name, or of the one that {@link JsonProperty} gives. It may be a record, a list,
 * a map by name, or one of the types of {@link JsonScalarsModule}. It is required unless it is {@code @Nullable} or
 * {@link OmittedWhenEmpty}, or is a boolean, list or map, which read as false or empty. A record's constructor refuses a
 * field by throwing {@link #invalid}.
 *
 * <p>Databind takes long to load, so the small files that are read at start-up use {@link JsonObject} directly.
 */
public final class JsonRecords {

    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .addModule(new JsonScalarsModule())
            .annotationIntrospector(new RequiredComponents())
            .visibility(PropertyAccessor.IS_GETTER, JsonAutoDetect.Visibility.NONE)
            .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
            .defaultPropertyInclusion(including(JsonInclude.Include.NON_NULL))
            .withConfigOverride(boolean.class, flag -> flag.setInclude(including(JsonInclude.Include.NON_DEFAULT)))
            .withConfigOverride(List.class, list -> list.setSetterInfo(JsonSetter.Value.forValueNulls(Nulls.AS_EMPTY)))
            .withConfigOverride(Map.class, map -> map.setSetterInfo(JsonSetter.Value.forValueNulls(Nulls.AS_EMPTY)))
            .build();

    private JsonRecords() {}

    /** A document's {@code format} has been checked already, and needs no component. */
    public static <T extends Record> T read(JsonObject json, Class<T> type) throws FileProblem {
        Value.Entries fields = json.isDocument() ? json.entries().without(JsonObject.FORMAT) : json.entries();
        try {
            return MAPPER.readerFor(type)
                    .withAttribute(JsonObject.class, json)
                    .readValue(JsonScalarsModule.toNode(fields));
        } catch (JsonMappingException failure) {
            throw explain(failure, json, type);
        } catch (IOException e) {
            throw new IllegalStateException("Reading from memory failed", e);
        }
    }

    public static Value.Entries write(Record content) {
        return (Value.Entries) JsonScalarsModule.toValue(MAPPER.valueToTree(content));
    }

    /** The exception with which a record's constructor refuses one of its own fields. */
    public static RefusalException invalid(String field, Message problem) {
        return new RefusalException("", field, problem);
    }

    /** Turns databind's exception into a problem that names the faulty field. */
    private static FileProblem explain(JsonMappingException failure, JsonObject json, Class<?> top) {
        if (failure.getCause() instanceof FileProblem problem) {
            return problem;
        }
        JsonObject parent = json;
        Class<?> parentType = top;
        String name = "";
        Optional<Value> value = Optional.of(json.entries());
        for (JsonMappingException.Reference step : failure.getPath()) {
            if (value.orElseThrow() instanceof Value.Entries entries) {
                parent = name.isEmpty() ? parent : parent.nested(name, entries);
                parentType = step.getFrom() instanceof Class<?> type
                        ? type
                        : step.getFrom().getClass();
                name = step.getFieldName();
                value = entries.find(name);
            } else {
                name += "[" + (step.getIndex() + 1) + "]";
                value = Optional.of(((Value.Sequence) value.get()).values().get(step.getIndex()));
            }
        }

        if (failure.getCause() instanceof RefusalException refused) {
            String field = refused.refusal().field();
            return parent.problem(
                    name.isEmpty() ? field : name + "." + field,
                    refused.refusal().message());
        }
        if (value.isEmpty() || failure instanceof UnrecognizedPropertyException) {
            // A required field is often missing because it is misspelt, so an unknown name is reported first.
            return parent.unknownField(fieldNames(parentType, parent))
                    .orElse(parent.problem(name, Message.of("core.input.missing")));
        }
        if (failure instanceof MismatchedInputException mismatch) {
            boolean list = mismatch.getTargetType() != null && List.class.isAssignableFrom(mismatch.getTargetType());
            Message expected = Message.of(list ? "core.expected.list" : "file.expected.object");
            return parent.problem(name, Message.of("core.input.unreadable", value.get(), expected));
        }
        throw new IllegalStateException("The record " + top.getName() + " cannot be read", failure);
    }

    private static List<String> fieldNames(Class<?> type, JsonObject json) {
        List<String> names = new ArrayList<>(json.isDocument() ? List.of(JsonObject.FORMAT) : List.of());
        for (RecordComponent component : type.getRecordComponents()) {
            JsonProperty renamed = component.getAccessor().getAnnotation(JsonProperty.class);
            names.add(renamed == null ? component.getName() : renamed.value());
        }
        return names;
    }

    private static JsonInclude.Value including(JsonInclude.Include values) {
        return JsonInclude.Value.construct(values, JsonInclude.Include.USE_DEFAULTS);
    }

    /** Tells databind which components a file must have. */
    private static final class RequiredComponents extends JacksonAnnotationIntrospector {

        private static final Set<Class<?>> EMPTY_IF_LEFT_OUT = Set.of(boolean.class, List.class, Map.class);

        @Override
        public @Nullable Boolean hasRequiredMarker(AnnotatedMember member) {
            if (!(member instanceof AnnotatedParameter parameter)
                    || !member.getDeclaringClass().isRecord()) {
                return null;
            }
            RecordComponent component = member.getDeclaringClass().getRecordComponents()[parameter.getIndex()];
            return !EMPTY_IF_LEFT_OUT.contains(component.getType())
                    && !component.isAnnotationPresent(OmittedWhenEmpty.class)
                    && !component.getAnnotatedType().isAnnotationPresent(Nullable.class);
        }
    }
}

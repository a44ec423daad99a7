package pl.tariffworkbench.io.cases;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.analysis.compare.PriceIndex;
import pl.tariffworkbench.domain.cases.CaseComparisonSettings;
import pl.tariffworkbench.domain.cases.ItemMapping;
import pl.tariffworkbench.domain.common.ConversionFactor;
import pl.tariffworkbench.domain.input.NumberFieldKind;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.json.JsonBuilder;
import pl.tariffworkbench.io.json.JsonObject;

/** A case's {@code comparison}: how to read its items under other versions, and the price index. */
final class ComparisonAnswersJson {
    static final String FIELD = "comparison";

    private static final String SUCCESSORS = "successors";
    private static final String FACTOR = "conversionFactor";
    private static final String AREA = "area";
    private static final String LEVELS = "priceLevels";

    private ComparisonAnswersJson() {}

    static CaseComparisonSettings read(JsonObject document) throws FileProblem {
        Optional<JsonObject> found = document.findObject(FIELD);
        if (found.isEmpty()) {
            return CaseComparisonSettings.NONE;
        }
        JsonObject json = found.get();
        json.allowOnly(SUCCESSORS, FACTOR, AREA, LEVELS);

        Map<String, String> successors = new HashMap<>();
        for (String withdrawn : namesIn(json, SUCCESSORS)) {
            successors.put(withdrawn, json.object(SUCCESSORS).text(withdrawn));
        }
        Map<String, BigDecimal> levels = new HashMap<>();
        for (String version : namesIn(json, LEVELS)) {
            levels.put(version, checked(json.object(LEVELS), version, PriceIndex.LEVEL));
        }
        BigDecimal factor = json.findNumber(FACTOR).isPresent() ? checked(json, FACTOR, ConversionFactor.KIND) : null;
        return new CaseComparisonSettings(
                new ItemMapping(successors, factor, json.findText(AREA).orElse(null)), levels);
    }

    /** Null for none, which leaves the field out. */
    static @Nullable Value write(CaseComparisonSettings answers) {
        if (answers.equals(CaseComparisonSettings.NONE)) {
            return null;
        }
        return new JsonBuilder()
                .put(SUCCESSORS, sorted(answers.mapping().successors(), Value::of))
                .put(FACTOR, answers.mapping().conversionFactor())
                .put(AREA, answers.mapping().area())
                .put(LEVELS, sorted(answers.priceLevels(), Value::of))
                .build();
    }

    private static Set<String> namesIn(JsonObject json, String field) throws FileProblem {
        return json.findObject(field)
                .map(object -> object.entries().byName().keySet())
                .orElse(Set.of());
    }

    private static BigDecimal checked(JsonObject json, String field, NumberFieldKind kind) throws FileProblem {
        BigDecimal number = json.number(field);
        Optional<Message> problem = kind.problemWith(number);
        if (problem.isPresent()) {
            throw json.problem(field, problem.get());
        }
        return number;
    }

    /** In a fixed order, so that the same case always gives the same file. */
    private static <T> @Nullable Value sorted(Map<String, T> members, Function<T, Value> toValue) {
        JsonBuilder object = new JsonBuilder();
        new TreeMap<>(members).forEach((name, member) -> object.put(name, toValue.apply(member)));
        return members.isEmpty() ? null : object.build();
    }
}

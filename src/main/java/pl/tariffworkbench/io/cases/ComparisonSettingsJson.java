package pl.tariffworkbench.io.cases;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import pl.tariffworkbench.analysis.compare.InflationIndex;
import pl.tariffworkbench.domain.cases.CaseComparisonSettings;
import pl.tariffworkbench.domain.cases.RepricingMapping;
import pl.tariffworkbench.domain.common.ConversionFactorField;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.json.JsonBuilder;
import pl.tariffworkbench.io.json.JsonObject;

/** Reads and writes a case's {@code comparison}: how to reprice its items under other versions, and the inflation index. */
final class ComparisonSettingsJson {

    private static final String SUCCESSORS = "successors";
    private static final String FACTOR = "conversionFactor";
    private static final String AREA = "area";
    private static final String LEVELS = "priceLevels";

    private ComparisonSettingsJson() {}

    static CaseComparisonSettings read(JsonObject json) throws FileProblem {
        json.allowOnly(SUCCESSORS, FACTOR, AREA, LEVELS);

        Map<String, String> successors = new HashMap<>();
        for (String withdrawn : json.entriesOf(SUCCESSORS).byName().keySet()) {
            successors.put(withdrawn, json.object(SUCCESSORS).text(withdrawn));
        }
        Map<String, BigDecimal> levels = new HashMap<>();
        for (String version : json.entriesOf(LEVELS).byName().keySet()) {
            levels.put(
                    version,
                    json.object(LEVELS)
                            .findNumber(version, InflationIndex.LEVEL::problemWith)
                            .orElseThrow());
        }
        BigDecimal factor =
                json.findNumber(FACTOR, ConversionFactorField.KIND::problemWith).orElse(null);
        return new CaseComparisonSettings(
                new RepricingMapping(successors, factor, json.findText(AREA).orElse(null)), levels);
    }

    static Value write(CaseComparisonSettings settings) {
        return new JsonBuilder()
                .putUnlessEmpty(SUCCESSORS, sorted(settings.mapping().successors(), Value::of))
                .put(FACTOR, settings.mapping().conversionFactor())
                .put(AREA, settings.mapping().area())
                .putUnlessEmpty(LEVELS, sorted(settings.priceLevels(), Value::of))
                .build();
    }

    /** In a fixed order, so that the same case always gives the same file. */
    private static <T> Value.Entries sorted(Map<String, T> members, Function<T, Value> toValue) {
        JsonBuilder object = new JsonBuilder();
        new TreeMap<>(members).forEach((name, member) -> object.put(name, toValue.apply(member)));
        return object.build();
    }
}

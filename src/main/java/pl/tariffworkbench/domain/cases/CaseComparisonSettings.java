package pl.tariffworkbench.domain.cases;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The user's settings for pricing a case under other versions. They never change the case's own totals.
 *
 * @param priceLevels by the id of a version: the level of prices in its time, against any one base
 */
public record CaseComparisonSettings(RepricingMapping mapping, Map<String, BigDecimal> priceLevels) {

    public static final CaseComparisonSettings NONE = new CaseComparisonSettings(RepricingMapping.NONE, Map.of());

    public CaseComparisonSettings {
        priceLevels = Map.copyOf(priceLevels);
    }

    public CaseComparisonSettings withMapping(RepricingMapping newMapping) {
        return new CaseComparisonSettings(newMapping, priceLevels);
    }

    /** Sets a version's price level. Null removes it. */
    public CaseComparisonSettings withPriceLevel(String version, @Nullable BigDecimal level) {
        Map<String, BigDecimal> changed = new HashMap<>(priceLevels);
        changed.compute(version, (id, old) -> level);
        return new CaseComparisonSettings(mapping, changed);
    }
}

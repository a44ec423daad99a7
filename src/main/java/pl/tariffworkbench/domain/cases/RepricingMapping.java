package pl.tariffworkbench.domain.cases;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How to read an item under a version that lacks its group, counts in other units or has tariff areas.
 *
 * @param successors for a withdrawn group, the group that takes its customers
 * @param conversionFactor in kWh/m³, for items that give none of their own; null to leave such items unpriced
 * @param area for items that name none; null to leave them unpriced under a version with several
 */
public record RepricingMapping(
        Map<String, String> successors,
        @Nullable BigDecimal conversionFactor,
        @Nullable String area) {

    public static final RepricingMapping NONE = new RepricingMapping(Map.of(), null, null);

    public RepricingMapping {
        successors = Map.copyOf(successors);
    }

    /** A null successor removes the mapping. */
    public RepricingMapping withSuccessor(String withdrawn, @Nullable String successor) {
        Map<String, String> changed = new HashMap<>(successors);
        changed.compute(withdrawn, (group, old) -> successor);
        return new RepricingMapping(changed, conversionFactor, area);
    }

    public RepricingMapping withConversionFactor(@Nullable BigDecimal factor) {
        return new RepricingMapping(successors, factor, area);
    }

    public RepricingMapping withArea(@Nullable String newArea) {
        return new RepricingMapping(successors, conversionFactor, newArea);
    }
}

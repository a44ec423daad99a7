package pl.tariffworkbench.analysis.compare;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How to read an item under a version that lacks its group or counts in other units.
 *
 * @param successors for a withdrawn group, the group that takes its customers
 * @param conversionFactor in kWh/m³, for items that give none of their own; null to leave such items unpriced
 */
public record ItemMapping(
        Map<String, String> successors, @Nullable BigDecimal conversionFactor) {
    public static final ItemMapping NONE = new ItemMapping(Map.of(), null);

    public ItemMapping {
        successors = Map.copyOf(successors);
    }

    /** A null successor removes the mapping. */
    public ItemMapping withSuccessor(String withdrawn, @Nullable String successor) {
        Map<String, String> changed = new HashMap<>(successors);
        changed.compute(withdrawn, (group, old) -> successor);
        return new ItemMapping(changed, conversionFactor);
    }

    public ItemMapping withConversionFactor(@Nullable BigDecimal factor) {
        return new ItemMapping(successors, factor);
    }
}

package pl.tariffworkbench.domain.cases;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said in order to price a case under other versions. It never changes the case's own totals.
 *
 * @param priceLevels by the id of a version: the level of prices in its time, against any one base
 */
public record ComparisonAnswers(ItemMapping mapping, Map<String, BigDecimal> priceLevels) {

    public static final ComparisonAnswers NONE = new ComparisonAnswers(ItemMapping.NONE, Map.of());

    public ComparisonAnswers {
        priceLevels = Map.copyOf(priceLevels);
    }

    public ComparisonAnswers withMapping(ItemMapping newMapping) {
        return new ComparisonAnswers(newMapping, priceLevels);
    }

    /** A null level removes the version's. */
    public ComparisonAnswers withPriceLevel(String version, @Nullable BigDecimal level) {
        Map<String, BigDecimal> changed = new HashMap<>(priceLevels);
        changed.compute(version, (id, old) -> level);
        return new ComparisonAnswers(mapping, changed);
    }
}

package pl.tariffworkbench.domain.cases;

import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.value.Value;

/**
 * One use of one rule.
 *
 * @param tariff the id of a version; null for the versions in force
 * @param inputs as the user gave them, right or wrong
 */
public record Item(
        String id,
        String rule,
        @Nullable String tariff,
        Value.Entries inputs,
        @Nullable Expectation expect) {

    public Item withId(String newId) {
        return new Item(newId, rule, tariff, inputs, expect);
    }

    public Item withTariff(@Nullable String newTariff) {
        return new Item(id, rule, newTariff, inputs, expect);
    }

    public Item withInputs(Value.Entries newInputs) {
        return new Item(id, rule, tariff, newInputs, expect);
    }

    public Item withExpect(@Nullable Expectation newExpect) {
        return new Item(id, rule, tariff, inputs, newExpect);
    }
}

package pl.tariffworkbench.domain.cases;

import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.value.Value;

/**
 * One use of one rule.
 *
 * @param tariff the id of a version; null for the versions in force
 * @param inputs as the user gave them, right or wrong
 * @param study the what-if questions asked of it, which never affect its own result
 */
public record Item(
        String id,
        String rule,
        @Nullable String tariff,
        Value.Entries inputs,
        @Nullable Expectation expect,
        Study study) {

    public Item(String id, String rule, @Nullable String tariff, Value.Entries inputs, @Nullable Expectation expect) {
        this(id, rule, tariff, inputs, expect, Study.NONE);
    }

    /** A rule's id is matched in any letter case. */
    public boolean uses(String ruleId) {
        return rule.strip().equalsIgnoreCase(ruleId);
    }

    public Item withId(String newId) {
        return new Item(newId, rule, tariff, inputs, expect, study);
    }

    public Item withTariff(@Nullable String newTariff) {
        return new Item(id, rule, newTariff, inputs, expect, study);
    }

    public Item withInputs(Value.Entries newInputs) {
        return new Item(id, rule, tariff, newInputs, expect, study);
    }

    public Item withExpect(@Nullable Expectation newExpect) {
        return new Item(id, rule, tariff, inputs, newExpect, study);
    }

    public Item withStudy(Study newStudy) {
        return new Item(id, rule, tariff, inputs, expect, newStudy);
    }
}

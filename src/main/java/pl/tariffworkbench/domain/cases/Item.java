package pl.tariffworkbench.domain.cases;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.rule.VersionRequest;
import pl.tariffworkbench.domain.value.Value;

/**
 * One entry of a case: a rule's id with its inputs, and the version to price it under.
 *
 * @param tariff the id of a version; null for the versions in force
 * @param inputs as the user gave them, right or wrong
 * @param study its saved what-if, which never affects its own result
 * @param operator in place of a version: the id of the operator whose published versions apply by date
 * @param vat its own percentage; null for the case's
 */
public record Item(
        String id,
        String rule,
        @Nullable String tariff,
        Value.Entries inputs,
        @Nullable ExpectedOutcome expect,
        WhatIfStudy study,
        @Nullable String operator,
        @Nullable BigDecimal vat) {

    public Item(
            String id, String rule, @Nullable String tariff, Value.Entries inputs, @Nullable ExpectedOutcome expect) {
        this(id, rule, tariff, inputs, expect, WhatIfStudy.NONE, null, null);
    }

    public VersionRequest versionRequest() {
        return new VersionRequest(tariff, operator);
    }

    /** A rule's id is matched in any letter case. */
    public boolean uses(String ruleId) {
        return rule.strip().equalsIgnoreCase(ruleId);
    }

    public Item withId(String newId) {
        return new Item(newId, rule, tariff, inputs, expect, study, operator, vat);
    }

    /** Sets the version. A non-null one clears the operator. */
    public Item withTariff(@Nullable String newTariff) {
        return withVersions(new VersionRequest(newTariff, newTariff == null ? operator : null));
    }

    public Item withVersions(VersionRequest request) {
        return new Item(id, rule, request.tariff(), inputs, expect, study, request.operator(), vat);
    }

    public Item withVat(@Nullable BigDecimal newVat) {
        return new Item(id, rule, tariff, inputs, expect, study, operator, newVat);
    }

    public Item withInputs(Value.Entries newInputs) {
        return new Item(id, rule, tariff, newInputs, expect, study, operator, vat);
    }

    public Item withExpect(@Nullable ExpectedOutcome newExpect) {
        return new Item(id, rule, tariff, inputs, newExpect, study, operator, vat);
    }

    public Item withStudy(WhatIfStudy newStudy) {
        return new Item(id, rule, tariff, inputs, expect, newStudy, operator, vat);
    }

    /** The item as an offer shows it: without its what-if study or its expected outcome. */
    public Item asOffered() {
        return withStudy(WhatIfStudy.NONE).withExpect(null);
    }
}

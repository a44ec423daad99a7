package pl.tariffworkbench.domain.tariff;

import java.util.Locale;

/**
 * Identifies a rule, one of its inputs or one of its formulas. It stays the same as the version is edited.
 *
 * @param id of the input or the formula; empty for the rule itself
 */
public record RuleInputOrFormulaAddress(Kind kind, String rule, String id) {

    public enum Kind {
        RULE,
        INPUT,
        FORMULA
    }

    /** Rules' ids are matched in any letter case. */
    public RuleInputOrFormulaAddress {
        rule = rule.toLowerCase(Locale.ROOT);
    }

    public static RuleInputOrFormulaAddress ofRule(String rule) {
        return new RuleInputOrFormulaAddress(Kind.RULE, rule, "");
    }

    public static RuleInputOrFormulaAddress of(RuleDefinition rule, InputDefinition input) {
        return new RuleInputOrFormulaAddress(Kind.INPUT, rule.id(), input.id());
    }
}

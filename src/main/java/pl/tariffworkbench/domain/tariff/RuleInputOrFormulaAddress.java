package pl.tariffworkbench.domain.tariff;

import java.util.Locale;

/**
 * The place of a rule, of one of its inputs or of one of its formulas, the same in every state of a version.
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

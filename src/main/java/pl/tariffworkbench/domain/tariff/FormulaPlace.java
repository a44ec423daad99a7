package pl.tariffworkbench.domain.tariff;

import java.util.Locale;

/**
 * The place of a rule, of one of its inputs or of one of its formulas, the same in every state of a version.
 *
 * @param id of the input or the formula; empty for the rule itself
 */
public record FormulaPlace(Kind kind, String rule, String id) {

    public enum Kind {
        RULE,
        INPUT,
        FORMULA
    }

    /** Rules' ids are matched in any letter case. */
    public FormulaPlace {
        rule = rule.toLowerCase(Locale.ROOT);
    }

    public static FormulaPlace ofRule(String rule) {
        return new FormulaPlace(Kind.RULE, rule, "");
    }

    public static FormulaPlace of(RuleDefinition rule, InputDefinition input) {
        return new FormulaPlace(Kind.INPUT, rule.id(), input.id());
    }
}

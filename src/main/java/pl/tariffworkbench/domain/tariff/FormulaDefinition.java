package pl.tariffworkbench.domain.tariff;

import pl.tariffworkbench.domain.formula.syntax.ParsedFormula;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Unit;

/**
 * A formula that a version adds to a rule, whether built in or its own.
 *
 * @param id tells it from the rule's other formulas, and names a charge's lines in JSON
 * @param title for a requirement, the sentence that refuses an item
 * @param clause in the version's own numbers
 * @param symbol what the working calls the result, and other formulas call a quantity
 * @param unit of a quantity; a charge is in złoty
 * @param indexed whether an item's indexation factor multiplies the prices in it; false for a tax
 * @param condition blank where it always applies
 */
public record FormulaDefinition(
        String id,
        String rule,
        Role role,
        BilingualText title,
        String clause,
        String symbol,
        Unit unit,
        Billing billing,
        boolean indexed,
        ParsedFormula condition,
        ParsedFormula expression) {

    /** What the working calls a charge that has no symbol of its own. */
    public static final String CHARGE_SYMBOL = "O";

    public enum Role implements CodedEnum {
        /** Adds lines. */
        CHARGE,
        /** A named step that the rule's other formulas use. */
        QUANTITY,
        /** Refuses an item for which it is false. */
        REQUIREMENT;

        public Message label() {
            return Message.of("formula.role." + code());
        }
    }

    public enum Billing implements CodedEnum {
        MONTH,
        ONCE;

        public Message label() {
            return Message.of("formula.billing." + code());
        }
    }

    /** A monthly charge with no clause and no condition. */
    public static FormulaDefinition charge(String id, String rule, BilingualText title, String expression) {
        return new FormulaDefinition(
                id,
                rule,
                Role.CHARGE,
                title,
                "",
                CHARGE_SYMBOL,
                Unit.PLN,
                Billing.MONTH,
                true,
                ParsedFormula.EMPTY,
                ParsedFormula.of(expression));
    }

    public boolean belongsTo(String ruleId) {
        return rule.equalsIgnoreCase(ruleId);
    }

    public RuleInputOrFormulaAddress place() {
        return new RuleInputOrFormulaAddress(RuleInputOrFormulaAddress.Kind.FORMULA, rule, id);
    }

    /** Whether both have the same rule and id, as one formula has in two versions. */
    public boolean hasSamePlaceAs(FormulaDefinition other) {
        return belongsTo(other.rule) && id.equals(other.id);
    }

    /** Whether both give the same amounts. Titles, clauses and spelling are ignored. */
    public boolean calculatesSameAs(FormulaDefinition other) {
        return role == other.role
                && billing == other.billing
                && indexed == other.indexed
                && (role != Role.QUANTITY || symbol.equals(other.symbol))
                && condition.meansSameAs(other.condition)
                && expression.meansSameAs(other.expression);
    }

    /** The label of its lines. */
    public Message component() {
        return Message.of("core.itself", title);
    }

    /** The formula with its billing period and condition, on one line. */
    public Message describe() {
        Message text = switch (role) {
            case CHARGE ->
                Message.of(
                        indexed ? "formula.describe.charge" : "formula.describe.unindexed",
                        expression.text(),
                        billing.label());
            case QUANTITY -> Message.of("formula.describe.quantity", symbol, expression.text());
            case REQUIREMENT -> Message.of("core.itself", expression.text());
        };
        return condition.isBlank() ? text : Message.of("formula.describe.condition", text, condition.text());
    }

    public FormulaDefinition withExpression(String text) {
        return new FormulaDefinition(
                id, rule, role, title, clause, symbol, unit, billing, indexed, condition, ParsedFormula.of(text));
    }

    public FormulaDefinition withCondition(String text) {
        return new FormulaDefinition(
                id, rule, role, title, clause, symbol, unit, billing, indexed, ParsedFormula.of(text), expression);
    }

    public FormulaDefinition withBilling(Billing newBilling) {
        return new FormulaDefinition(
                id, rule, role, title, clause, symbol, unit, newBilling, indexed, condition, expression);
    }

    public FormulaDefinition withRole(Role newRole) {
        return new FormulaDefinition(
                id, rule, newRole, title, clause, symbol, unit, billing, indexed, condition, expression);
    }

    public FormulaDefinition withTitle(BilingualText newTitle) {
        return new FormulaDefinition(
                id, rule, role, newTitle, clause, symbol, unit, billing, indexed, condition, expression);
    }

    public FormulaDefinition withClause(String newClause) {
        return new FormulaDefinition(
                id, rule, role, title, newClause, symbol, unit, billing, indexed, condition, expression);
    }

    public FormulaDefinition withSymbol(String newSymbol) {
        return new FormulaDefinition(
                id, rule, role, title, clause, newSymbol, unit, billing, indexed, condition, expression);
    }

    public FormulaDefinition withUnit(Unit newUnit) {
        return new FormulaDefinition(
                id, rule, role, title, clause, symbol, newUnit, billing, indexed, condition, expression);
    }

    public FormulaDefinition withIndexed(boolean newIndexed) {
        return new FormulaDefinition(
                id, rule, role, title, clause, symbol, unit, billing, newIndexed, condition, expression);
    }

    public FormulaDefinition withPlace(String newRule, String newId) {
        return new FormulaDefinition(
                newId, newRule, role, title, clause, symbol, unit, billing, indexed, condition, expression);
    }

    /** With one name replaced by another, in the formula and in its condition. */
    public FormulaDefinition renaming(String name, String newName) {
        return withExpression(expression.renaming(name, newName)).withCondition(condition.renaming(name, newName));
    }
}

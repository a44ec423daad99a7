package pl.tariffworkbench.domain.tariff;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;

/** A formula that one version adds, removes or changes against another. At least one of the two is present. */
public record FormulaChange(Optional<FormulaDefinition> before, Optional<FormulaDefinition> after) {

    /**
     * The changes in the later version's order, and then the removed formulas. A change of wording alone is left out.
     */
    public static List<FormulaChange> between(TariffVersion before, TariffVersion after) {
        List<FormulaChange> changes = new ArrayList<>();
        for (FormulaDefinition formula : after.formulas().formulas()) {
            Optional<FormulaDefinition> old = before.formulas().formulaAt(formula.place());
            if (old.filter(formula::calculatesSameAs).isEmpty()) {
                changes.add(new FormulaChange(old, Optional.of(formula)));
            }
        }
        for (FormulaDefinition old : before.formulas().formulas()) {
            if (after.formulas().formulaAt(old.place()).isEmpty()) {
                changes.add(new FormulaChange(Optional.of(old), Optional.empty()));
            }
        }
        return changes;
    }

    public RuleInputOrFormulaAddress place() {
        return latest().place();
    }

    public Phrase title() {
        return latest().title();
    }

    public Message description() {
        Message latest = latest().describe();
        if (before.isPresent() && after.isPresent()) {
            return Message.of("formula.change.changed", title(), before.get().describe(), latest);
        }
        return Message.of(before.isEmpty() ? "formula.change.added" : "formula.change.removed", title(), latest);
    }

    /** A version with just this change made. */
    public TariffVersion applyTo(TariffVersion version) {
        OwnRuleAndFormulaDefinitions formulas = version.formulas();
        return version.withFormulas(
                after.isPresent() ? formulas.with(after.get()) : formulas.without(before.orElseThrow()));
    }

    private FormulaDefinition latest() {
        return after.or(() -> before).orElseThrow();
    }
}

package pl.tariffworkbench.domain.tariff;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;

/** A formula that one version adds, drops or calculates otherwise than another. At least one side is there. */
public record FormulaChange(Optional<Formula> before, Optional<Formula> after) {

    /** In the later version's order, and then the dropped ones. A change of wording alone is left out. */
    public static List<FormulaChange> between(TariffVersion before, TariffVersion after) {
        List<FormulaChange> changes = new ArrayList<>();
        for (Formula formula : after.formulas().formulas()) {
            Optional<Formula> old = before.formulas().inPlaceOf(formula);
            if (old.filter(formula::calculatesSameAs).isEmpty()) {
                changes.add(new FormulaChange(old, Optional.of(formula)));
            }
        }
        for (Formula old : before.formulas().formulas()) {
            if (after.formulas().inPlaceOf(old).isEmpty()) {
                changes.add(new FormulaChange(Optional.of(old), Optional.empty()));
            }
        }
        return changes;
    }

    public FormulaPlace place() {
        return FormulaPlace.of(after.or(() -> before).orElseThrow());
    }

    public Phrase title() {
        return after.or(() -> before).orElseThrow().title();
    }

    public Message description() {
        if (before.isEmpty()) {
            return Message.of(
                    "formula.change.added", title(), after.orElseThrow().describe());
        }
        return after.isEmpty()
                ? Message.of("formula.change.removed", title(), before.get().describe())
                : Message.of(
                        "formula.change.changed",
                        title(),
                        before.get().describe(),
                        after.get().describe());
    }

    /** A version with just this change made. */
    public TariffVersion applyTo(TariffVersion version) {
        VersionFormulas formulas = version.formulas();
        return version.withFormulas(
                after.isPresent() ? formulas.with(after.get()) : formulas.without(before.orElseThrow()));
    }
}

package pl.tariffworkbench.analysis.compare;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.tariff.FormulaChange;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Phrase;

/**
 * The part of the total change that one figure or one formula causes.
 *
 * @param figure null unless the step is one figure
 * @param formula null unless the step is one formula
 * @param items how many items it affects
 */
public record WaterfallStep(
        Phrase name,
        @Nullable FigureChange figure,
        @Nullable FormulaChange formula,
        Money amount,
        int items) {

    /** A step with no amount yet, which is not a single figure or formula. */
    static WaterfallStep named(Phrase name) {
        return new WaterfallStep(name, null, null, Money.ZERO, 0);
    }

    /** How the figure or the formula changed. */
    public Optional<Message> change() {
        return Optional.ofNullable(figure)
                .map(ComparisonWording::change)
                .or(() -> Optional.ofNullable(formula).map(FormulaChange::description));
    }

    WaterfallStep plus(Money share, int moved) {
        return new WaterfallStep(name, figure, formula, amount.plus(share), items + moved);
    }
}

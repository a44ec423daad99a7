package pl.tariffworkbench.domain.rule;

import java.util.Optional;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.TermTraversal;
import pl.tariffworkbench.domain.tariff.TariffVersion;

/** Finds the version whose clause numbers a part of an outcome cites. */
public final class OutcomeClauseVersionFinder {

    private OutcomeClauseVersionFinder() {}

    /** Findings and notices cite the version of the item's first day. */
    public static Optional<TariffVersion> of(Outcome outcome) {
        return outcome.versions().stream().findFirst();
    }

    /** Where several versions price an item, a line cites the one that its figures come from. */
    public static Optional<TariffVersion> of(Line line, Outcome outcome) {
        if (outcome.versions().size() < 2) {
            return of(outcome);
        }
        return TermTraversal.find(Figure.class, line.working()).stream()
                .map(Figure::version)
                .findFirst()
                .or(() -> of(outcome));
    }
}

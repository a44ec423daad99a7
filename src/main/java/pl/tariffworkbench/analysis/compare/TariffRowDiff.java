package pl.tariffworkbench.analysis.compare;

import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.domain.value.BilingualText;

/**
 * One row of a table in two versions.
 *
 * @param figures in the order of the columns, without the ones that are blank in both
 * @param formerId its id in the old version, if it was renamed
 */
public record TariffRowDiff(
        String id, BilingualText title, Presence presence, List<FigureChange> figures, Optional<String> formerId) {

    /** Which of the versions have the row. */
    public enum Presence {
        BOTH,
        ADDED,
        REMOVED
    }

    public Optional<FigureChange> figure(String column) {
        return figures.stream()
                .filter(figure -> figure.address().column().equals(column))
                .findFirst();
    }

    public boolean differs() {
        return presence != Presence.BOTH
                || formerId.isPresent()
                || figures.stream().anyMatch(FigureChange::differs);
    }
}

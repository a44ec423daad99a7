package pl.tariffworkbench.io.document.matching;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import pl.tariffworkbench.analysis.document.PageRegion;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Message;

/**
 * A version with one printed table's figures filled in, for the user to review.
 *
 * @param figures the cells that were read from the document or corrected
 * @param warnings what may be wrong with the table as a whole
 * @param remarks other effects of the import, such as added rows
 */
public record VersionWithImportedTable(
        TariffVersion version, Map<TariffCellAddress, Figure> figures, List<Message> warnings, List<Message> remarks) {

    /** Where a cell's figure is printed, and why it may be wrong. */
    public record Figure(PageRegion place, List<Message> doubts) {

        /** More doubts would not fit under the grid. */
        private static final int MOST_DOUBTS = 3;

        Figure with(Message doubt) {
            return doubts.contains(doubt) || doubts.size() == MOST_DOUBTS
                    ? this
                    : new Figure(place, Lists.plus(doubts, doubt));
        }
    }

    public Optional<Figure> figureAt(TariffCellAddress address) {
        return Optional.ofNullable(figures.get(address));
    }

    /** The number of figures that have doubts. */
    public long flagged() {
        return Lists.count(figures.values(), figure -> !figure.doubts().isEmpty());
    }
}

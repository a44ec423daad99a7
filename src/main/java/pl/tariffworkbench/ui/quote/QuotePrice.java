package pl.tariffworkbench.ui.quote;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.analysis.offer.BookedStorageCapacities;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.cases.Totals;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.storage.StorageFeeComponent;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Refusal;

/**
 * The settlements and totals of the open option's items, as the wizard shows them.
 *
 * @param positions the position in the case of each settled item
 * @param pending whether an item is left out because it is still being settled in the background
 */
record QuotePrice(List<Integer> positions, List<Settlement> settlements, Totals totals, boolean pending) {
    /** A case of more items is a portfolio, not a quote. The wizard then deals with the selected booking alone. */
    static final int MOST_ITEMS = 50;

    static QuotePrice of(Case document, int selected, Calculator calculator, SlowQuoteItemSettler slowItems) {
        int count = document.items().size();
        List<Integer> shown = Lists.indexes(count, position -> count <= MOST_ITEMS || position == selected);
        slowItems.prepare(shown.stream().map(document.items()::get).toList(), calculator);
        List<Integer> positions = new ArrayList<>();
        List<Settlement> settlements = new ArrayList<>();
        for (int position : shown) {
            slowItems.settle(document.items().get(position), calculator).ifPresent(settlement -> {
                positions.add(position);
                settlements.add(settlement);
            });
        }
        Totals totals = settlements.stream()
                .map(settlement -> Totals.of(document.vat(), settlement))
                .reduce(Totals.none(document.vat()), Totals::plus);
        return new QuotePrice(positions, settlements, totals, positions.size() < shown.size());
    }

    boolean hasRefusals() {
        return settlements.stream().anyMatch(settlement -> settlement.outcome() instanceof Outcome.Refused);
    }

    /** Empty if the item at that position of the case is not among the settled ones. */
    Optional<Settlement> settlementAt(int position) {
        int index = positions.indexOf(position);
        return index < 0 ? Optional.empty() : Optional.of(settlements.get(index));
    }

    Optional<Refusal> refusalAt(int position) {
        return settlementAt(position).flatMap(settlement -> settlement.outcome().whyRefused());
    }

    List<Line> lines() {
        return settlements.stream()
                .flatMap(settlement -> settlement.outcome().lines().stream())
                .toList();
    }

    /**
     * The net price for each MWh of the peak booked volume, so that bookings that follow one another count a volume
     * once.
     */
    Optional<BigDecimal> perMwh() {
        List<BookedStorageCapacities> services = settlements.stream()
                .flatMap(settlement -> BookedStorageCapacities.of(settlement).stream())
                .toList();
        return BookedStorageCapacities.peakOf(services, StorageFeeComponent.VOLUME)
                .map(totals.net()::per);
    }
}

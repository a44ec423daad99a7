package pl.tariffworkbench.ui.quote;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pl.tariffworkbench.analysis.MonthlyCosts;
import pl.tariffworkbench.analysis.offer.BookedService;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.cases.Totals;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.storage.StorageFeeComponent;
import pl.tariffworkbench.domain.value.Refusal;

/**
 * What the quote comes to.
 *
 * @param positions where in the case each settled item stands
 * @param perMwh the net price for each MWh of the volume that is booked
 * @param pending whether an item is left out because its search has not ended
 */
record QuotePrice(
        List<Integer> positions,
        List<Settlement> settlements,
        Totals totals,
        Optional<BigDecimal> perMwh,
        boolean pending) {
    /** A case of more items is a portfolio, not a quote. The wizard then deals with the selected booking alone. */
    static final int MOST_ITEMS = 50;

    static QuotePrice of(Case document, int selected, Calculator calculator, BackgroundItemSettler slowItems) {
        int count = document.items().size();
        List<Integer> shown = IntStream.range(0, count)
                .filter(position -> count <= MOST_ITEMS || position == selected)
                .boxed()
                .toList();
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
        return new QuotePrice(
                positions, settlements, totals, perMwh(settlements, totals), positions.size() < shown.size());
    }

    boolean hasRefusals() {
        return settlements.stream().anyMatch(settlement -> settlement.outcome() instanceof Outcome.Refused);
    }

    Optional<Refusal> refusalAt(int position) {
        int index = positions.indexOf(position);
        return index >= 0 && settlements.get(index).outcome() instanceof Outcome.Refused refused
                ? Optional.of(refused.refusal())
                : Optional.empty();
    }

    Optional<LocalDate> firstDay() {
        return settlements.stream()
                .flatMap(settlement -> settlement.outcome().lines().stream())
                .flatMap(line -> Stream.ofNullable(line.period()))
                .map(DayRange::from)
                .min(Comparator.naturalOrder());
    }

    MonthlyCosts byMonth() {
        return MonthlyCosts.spread(settlements.stream()
                .flatMap(settlement -> settlement.outcome().lines().stream())
                .toList());
    }

    /** Bookings that follow one another share their volume, so the price is set against the most held on any day. */
    private static Optional<BigDecimal> perMwh(List<Settlement> settlements, Totals totals) {
        List<BookedService> services = settlements.stream()
                .flatMap(settlement -> BookedService.of(settlement).stream())
                .toList();
        return BookedService.peakOf(services, StorageFeeComponent.VOLUME).map(totals.net()::per);
    }
}

package pl.tariffworkbench.ui.quote.need;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.analysis.cheapest.BookingAlternatives;
import pl.tariffworkbench.analysis.cheapest.BookingMix;
import pl.tariffworkbench.analysis.cheapest.StorageRequest;
import pl.tariffworkbench.analysis.offer.OfferRateIndexation;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Progress;

/** The ways to cover a need, each with the price that it would have in the offer. */
record NeedSearchResults(BookingAlternatives found, List<Row> rows) {

    /** The net amount is under the offer's indexation, which the search leaves out. */
    record Row(BookingAlternatives.Option option, Money net) {}

    static NeedSearchResults of(
            StorageRequest request, OfferRateIndexation indexation, Calculator calculator, Progress progress) {
        BookingAlternatives found = BookingAlternatives.of(request, progress);
        // Indexation counts from the first option's first day, and the recommended mix becomes the first option.
        OfferRateIndexation counted = new OfferRateIndexation(
                indexation.percent(),
                indexation
                        .firstDay()
                        .or(() -> Optional.of(
                                found.recommended().mix().booked().span().from())));
        return new NeedSearchResults(
                found,
                found.options().stream()
                        .map(option -> new Row(option, net(option.mix(), counted, calculator)))
                        .toList());
    }

    /** What filling in summer would add to a mix's fee, at least; empty if it would add nothing, or cannot be done. */
    Optional<Money> extraForSummerFilling(BookingAlternatives.Option option) {
        Money net = rows.get(found.options().indexOf(option)).net();
        return rows.stream()
                .filter(row -> row.option().kind().fillsInSummer())
                .map(row -> row.net().minus(net))
                .min(Comparator.naturalOrder())
                .filter(extra -> extra.signum() > 0);
    }

    /** Empty for a need with no volume. */
    Optional<BigDecimal> perMwh(Row row) {
        BigDecimal volume = found.request().volume();
        return volume.signum() == 0 ? Optional.empty() : Optional.of(row.net().per(volume));
    }

    private static Money net(BookingMix mix, OfferRateIndexation indexation, Calculator calculator) {
        return indexation.isAssumed()
                ? mix.items().stream()
                        .map(item -> calculator
                                .settle(indexation.applyTo(item))
                                .outcome()
                                .net())
                        .reduce(Money.ZERO, Money::plus)
                : mix.net();
    }
}

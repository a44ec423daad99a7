package pl.tariffworkbench.ui.quote.need;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.analysis.cheapest.BookingMix;
import pl.tariffworkbench.analysis.cheapest.CheapestMixAndAlternatives;
import pl.tariffworkbench.analysis.cheapest.CheapestMixAndAlternatives.Option;
import pl.tariffworkbench.analysis.cheapest.StorageRequest;
import pl.tariffworkbench.analysis.offer.OfferRateIndexation;
import pl.tariffworkbench.domain.calendar.GasSeason;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.domain.value.Unit;

/** The mixes found for a need, each with the price that it would have in the offer. */
record NeedSearchResults(CheapestMixAndAlternatives found, List<Row> rows) {

    /** The net amount is under the offer's indexation, which the search leaves out. */
    record Row(Option option, Money net) {}

    static NeedSearchResults of(
            StorageRequest request, OfferRateIndexation indexation, Calculator calculator, Progress progress) {
        CheapestMixAndAlternatives found = CheapestMixAndAlternatives.of(request, progress);
        // Indexation counts from the first option's first day, and the recommended mix becomes the first option.
        LocalDate firstDay = indexation
                .firstDay()
                .orElseGet(() -> found.recommended().mix().booked().span().from());
        OfferRateIndexation counted = new OfferRateIndexation(indexation.percent(), Optional.of(firstDay));
        List<Row> rows = found.options().stream()
                .map(option -> new Row(option, net(option.mix(), counted, calculator)))
                .toList();
        return new NeedSearchResults(found, rows);
    }

    /** What the salesperson should know before offering a mix. */
    List<Message> cautionsAbout(Option option, LocalDate today) {
        StorageRequest request = found.request();
        BookingMix mix = option.mix();
        List<Message> cautions = new ArrayList<>(request.warningsAbout(mix));
        LocalDate first = mix.booked().span().from();
        if (!first.isAfter(today)) {
            cautions.add(Message.of("offer.caution.begun", first));
        }
        request.latestStartOfFilling(mix.booked())
                .filter(start -> GasSeason.of(start) == GasSeason.WINTER)
                .flatMap(start -> extraForSummerFilling(option))
                .ifPresent(extra -> cautions.add(aboutWinterFilling(extra)));
        request.ranges().noticeFor(mix).ifPresent(notice -> cautions.add(notice.message()));
        return cautions;
    }

    /** The least that filling in summer would add to a mix's fee; empty if it cannot be done. */
    private Optional<Money> extraForSummerFilling(Option option) {
        Money net = rows.get(found.options().indexOf(option)).net();
        return rows.stream()
                .filter(row -> row.option().kind().fillsInSummer())
                .map(row -> row.net().minus(net))
                .min(Comparator.naturalOrder());
    }

    private Message aboutWinterFilling(Money extraForSummer) {
        if (extraForSummer.signum() <= 0) {
            return Message.of("need.caution.winterFilling");
        }
        BigDecimal perMwh = extraForSummer.zloty().divide(found.request().volume(), Money.PLACES, RoundingMode.CEILING);
        return Message.of("need.caution.summerPays", Quantity.of(perMwh, Unit.PLN_PER_MWH));
    }

    /** Empty for a need with no volume. */
    Optional<BigDecimal> perMwh(Row row) {
        BigDecimal volume = found.request().volume();
        return volume.signum() == 0 ? Optional.empty() : Optional.of(row.net().per(volume));
    }

    private static Money net(BookingMix mix, OfferRateIndexation indexation, Calculator calculator) {
        if (!indexation.isAssumed()) {
            return mix.net();
        }
        return Money.sum(
                mix.items(),
                item -> calculator.settle(indexation.applyTo(item)).outcome().net());
    }
}

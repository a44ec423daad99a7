package pl.tariffworkbench.io.offer;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.analysis.offer.BookedStorageCapacities;
import pl.tariffworkbench.analysis.offer.OfferOptionPrice;
import pl.tariffworkbench.domain.cases.EuroRate;
import pl.tariffworkbench.domain.cases.Totals;
import pl.tariffworkbench.domain.storage.StorageFeeComponent;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Decimals;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Rational;
import pl.tariffworkbench.text.Texts;

/** One row of the table in which the options stand side by side. Its label names the unit. */
public record OptionComparisonRow(Subject subject, String label, List<Cell> cells) {

    public enum Subject implements CodedEnum {
        FACILITY,
        PERIOD,
        CONTRACTS,
        VOLUME,
        INJECTION,
        WITHDRAWAL,
        FILL_BY,
        NET,
        VAT,
        GROSS,
        NET_EURO,
        PER_YEAR,
        PER_MWH,
        PER_MWH_YEAR,
        PER_MWH_EURO;

        public boolean isTotal() {
            return this == NET || this == GROSS;
        }
    }

    /** A cell's text, with its number if it is numeric. */
    public record Cell(String text, Optional<BigDecimal> number) {
        static final Cell NOTHING = new Cell("–", Optional.empty());
    }

    /** All the rows, except those that are empty for every option. */
    static List<OptionComparisonRow> allOf(OfferContents offer) {
        List<OptionComparisonRow> rows = new ArrayList<>();
        for (Subject subject : Subject.values()) {
            List<Cell> cells = offer.options().stream()
                    .map(option -> cell(subject, option, offer))
                    .toList();
            if (!cells.stream().allMatch(Cell.NOTHING::equals)) {
                rows.add(new OptionComparisonRow(subject, offer.texts().of(label(subject, offer)), cells));
            }
        }
        return rows;
    }

    private static Message label(Subject subject, OfferContents offer) {
        if (subject == Subject.VAT) {
            Totals all = offer.options().stream()
                    .map(option -> option.price().totals())
                    .reduce(Totals.none(offer.document().vat()), Totals::plus);
            return Message.of("offer.inZloty", all.vatLabel());
        }
        String perMwh = offer.volumeAskedFor().isPresent() ? "offer.mwh.asked" : "offer.mwh.booked";
        return Message.of("offer.row." + subject.code(), Message.of(perMwh));
    }

    private static Cell cell(Subject subject, PricedOfferOptionContents option, OfferContents offer) {
        Texts texts = offer.texts();
        return number(subject, option, offer)
                .map(number -> new Cell(texts.numbers().of(number), Optional.of(number)))
                .or(() -> textOf(subject, option.price(), offer).map(text -> new Cell(text, Optional.empty())))
                .orElse(Cell.NOTHING);
    }

    private static Optional<BigDecimal> number(Subject subject, PricedOfferOptionContents option, OfferContents offer) {
        OfferOptionPrice price = option.price();
        Optional<EuroRate> euro = Optional.ofNullable(offer.document().quote().euro());
        Optional<Rational> volume = offer.volumeOf(option).map(Rational::of);
        Optional<Rational> perMwh = volume.map(price.net().exact()::dividedBy);
        boolean severalYears =
                offer.options().stream().anyMatch(any -> any.price().isLongerThanYear());
        return switch (subject) {
            case FACILITY, PERIOD, FILL_BY -> Optional.empty();
            case CONTRACTS ->
                Optional.of(BigDecimal.valueOf(price.services().size())).filter(count -> count.signum() > 0);
            case VOLUME -> peak(price, StorageFeeComponent.VOLUME);
            case INJECTION -> peak(price, StorageFeeComponent.INJECTION);
            case WITHDRAWAL -> peak(price, StorageFeeComponent.WITHDRAWAL);
            case NET -> Optional.of(price.net().zloty());
            case VAT -> Optional.of(price.totals().vat().zloty());
            case GROSS -> Optional.of(price.totals().gross().zloty());
            case NET_EURO -> euro.map(rate -> rate.inEuro(price.net()));
            case PER_YEAR ->
                Optional.of(price.perYear().round(Money.PLACES))
                        .filter(amount -> severalYears || !price.services().isEmpty());
            case PER_MWH -> perMwh.map(amount -> amount.round(Money.PLACES));
            case PER_MWH_YEAR ->
                volume.filter(gas -> severalYears)
                        .map(gas -> price.perYear().dividedBy(gas).round(Money.PLACES));
            case PER_MWH_EURO ->
                perMwh.flatMap(amount -> euro.map(
                        rate -> amount.dividedBy(Rational.of(rate.rate())).round(Money.PLACES)));
        };
    }

    private static Optional<BigDecimal> peak(OfferOptionPrice price, StorageFeeComponent kind) {
        return price.peak(kind).map(Decimals::withoutTrailingZeros);
    }

    private static Optional<String> textOf(Subject subject, OfferOptionPrice price, OfferContents offer) {
        Texts texts = offer.texts();
        return switch (subject) {
            case FACILITY ->
                price.services().stream()
                        .map(BookedStorageCapacities::group)
                        .map(group -> texts.get("offer.site." + group.firmness().code(), group.facility()))
                        .distinct()
                        .reduce((first, next) -> first + "; " + next);
            case PERIOD -> price.period().map(texts::period);
            case FILL_BY -> offer.fillBy(price).map(texts.dates()::day);
            default -> Optional.empty();
        };
    }
}

package pl.tariffworkbench.domain.cases;

import java.math.BigDecimal;
import pl.tariffworkbench.domain.value.Value;

/**
 * The offer's data that a case stores: its options, indexation, the customer's need, market prices and history.
 *
 * @param options with no items in the open one; {@link Case#options} puts them in
 * @param indexation the assumed yearly rise of storage rates, in per cent
 * @param need what the customer asked for, as the {@code tariff} and inputs of a {@code storage.cheapest} item
 */
public record Offer(
        OfferOptions options, BigDecimal indexation, Value.Entries need, MarketPrices market, OfferHistory history) {
    public static final Offer NONE =
            new Offer(OfferOptions.SINGLE, BigDecimal.ZERO, Value.Entries.EMPTY, MarketPrices.NONE, OfferHistory.NEW);

    Offer withOptions(OfferOptions newOptions) {
        return new Offer(newOptions, indexation, need, market, history);
    }

    public Offer withIndexation(BigDecimal percent) {
        return new Offer(options, percent, need, market, history);
    }

    public Offer withNeed(Value.Entries newNeed) {
        return new Offer(options, indexation, newNeed, market, history);
    }

    public Offer withMarket(MarketPrices newMarket) {
        return new Offer(options, indexation, need, newMarket, history);
    }

    public Offer withHistory(OfferHistory newHistory) {
        return new Offer(options, indexation, need, market, newHistory);
    }
}

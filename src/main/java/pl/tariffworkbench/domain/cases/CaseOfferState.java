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
public record CaseOfferState(
        OfferOptionList options, BigDecimal indexation, Value.Entries need, MarketPrices market, OfferHistory history) {
    public static final CaseOfferState NONE = new CaseOfferState(
            OfferOptionList.SINGLE, BigDecimal.ZERO, Value.Entries.EMPTY, MarketPrices.NONE, OfferHistory.NEW);

    CaseOfferState withOptions(OfferOptionList newOptions) {
        return new CaseOfferState(newOptions, indexation, need, market, history);
    }

    public CaseOfferState withIndexation(BigDecimal percent) {
        return new CaseOfferState(options, percent, need, market, history);
    }

    public CaseOfferState withNeed(Value.Entries newNeed) {
        return new CaseOfferState(options, indexation, newNeed, market, history);
    }

    public CaseOfferState withMarket(MarketPrices newMarket) {
        return new CaseOfferState(options, indexation, need, newMarket, history);
    }

    public CaseOfferState withHistory(OfferHistory newHistory) {
        return new CaseOfferState(options, indexation, need, market, newHistory);
    }
}

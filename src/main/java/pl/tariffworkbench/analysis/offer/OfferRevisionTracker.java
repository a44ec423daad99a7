package pl.tariffworkbench.analysis.offer;

import java.util.List;
import java.util.Objects;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.CaseComparisonSettings;
import pl.tariffworkbench.domain.cases.CaseOfferState;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.MarketPrices;
import pl.tariffworkbench.domain.cases.OfferHistory;
import pl.tariffworkbench.domain.cases.OfferLetterDetails;

/** Begins the next revision when an edit changes what the customer was sent, and keeps the indexation up to date. */
public final class OfferRevisionTracker {
    private OfferRevisionTracker() {}

    /**
     * Completes an edit: applies the indexation to the bookings' dates, and begins the next revision if a sent one was
     * changed.
     */
    public static Case follow(Case before, Case edited) {
        Case indexed = OfferRateIndexation.reapplied(edited);
        OfferHistory history = indexed.offer().history();
        if (!history.isSent() || !before.offer().history().isSent() || isSameForCustomer(before, indexed)) {
            return indexed;
        }

        // The next revision has dates of its own, unless the edit was to one of them.
        OfferLetterDetails quote = indexed.quote();
        if (Objects.equals(quote.date(), before.quote().date())) {
            quote = quote.withDate(null);
        }
        if (Objects.equals(quote.validUntil(), before.quote().validUntil())) {
            quote = quote.withValidUntil(null);
        }
        return indexed.withQuote(quote)
                .withOffer(indexed.offer().withHistory(history.asDraftOf(history.revision() + 1)));
    }

    /**
     * Compares two cases, ignoring what only the seller sees: studies, gas prices, the internal note and the customer's
     * answer.
     */
    public static boolean isSameForCustomer(Case first, Case second) {
        return second.tariffs().containsAll(first.tariffs())
                && seenByCustomer(first).equals(seenByCustomer(second));
    }

    /** A new offer with the same options, for another customer. */
    public static Case copyOf(Case document) {
        OfferLetterDetails quote = OfferLetterDetails.NONE
                .withDisclaimer(document.quote().disclaimer())
                .withEuro(document.quote().euro());
        return document.withCustomer("")
                .withQuote(quote)
                .withOffer(document.offer().withHistory(OfferHistory.NEW));
    }

    private static Case seenByCustomer(Case document) {
        CaseOfferState offer = document.offer()
                .withMarket(MarketPrices.NONE)
                .withHistory(document.offer().history().withAnswer(OfferHistory.Answer.NONE));
        return document.withOffer(offer)
                .withOptions(
                        document.options().changingEachItem(Item::asOffered).opening(0))
                .withQuote(document.quote().withInternalNote(""))
                .withScenarios(List.of())
                .withComparison(CaseComparisonSettings.NONE)
                .withTariffs(List.of());
    }
}

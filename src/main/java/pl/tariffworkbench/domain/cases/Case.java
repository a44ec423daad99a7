package pl.tariffworkbench.domain.cases;

import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;

/**
 * The user's file: a list of items, with a title, a customer, VAT settings and any offer and scenarios.
 *
 * @param items those of the open option, where the case is an offer with several
 * @param tariffs the user's own versions as they were when the case was saved; see {@link VersionsEmbeddedInCase}
 */
public record Case(
        String title,
        String customer,
        Vat vat,
        List<Item> items,
        OfferLetterDetails quote,
        List<TariffVersion> tariffs,
        List<CaseScenario> scenarios,
        CaseOfferState offer,
        CaseComparisonSettings comparison) {
    public static final Case EMPTY = new Case(
            "",
            "",
            Vat.STANDARD,
            List.of(),
            OfferLetterDetails.NONE,
            List.of(),
            List.of(),
            CaseOfferState.NONE,
            CaseComparisonSettings.NONE);

    public Case {
        items = List.copyOf(items);
        tariffs = List.copyOf(tariffs);
        scenarios = List.copyOf(scenarios);
    }

    /** Every option with its items. A case that is not an offer has one option. */
    public OfferOptionList options() {
        return offer.options().changing(offer.options().open(), open -> open.withItems(items));
    }

    /** A copy with other options. The open option's items become the case's items. */
    public Case withOptions(OfferOptionList options) {
        return withItems(options.all().get(options.open()).items())
                .withOffer(offer.withOptions(options.changing(options.open(), open -> open.withItems(List.of()))));
    }

    /** A copy whose open option is the recommended one, which is how a case is saved. */
    public Case withRecommendedOpen() {
        int recommended = offer.options().recommended();
        return offer.options().open() == recommended
                ? this
                : withOptions(options().opening(recommended));
    }

    /** A note that the totals cover only the open option; empty if the case has no other. */
    public Optional<Message> noteOnOptions() {
        OfferOptionList options = offer.options();
        return options.count() == 1
                ? Optional.empty()
                : Optional.of(Message.of(
                        "offer.onlyOpenOption",
                        options.all().get(options.open()).title(options.open()),
                        options.count()));
    }

    public Case withTitle(String newTitle) {
        return new Case(newTitle, customer, vat, items, quote, tariffs, scenarios, offer, comparison);
    }

    public Case withCustomer(String newCustomer) {
        return new Case(title, newCustomer, vat, items, quote, tariffs, scenarios, offer, comparison);
    }

    public Case withVat(Vat newVat) {
        return new Case(title, customer, newVat, items, quote, tariffs, scenarios, offer, comparison);
    }

    public Case withItems(List<Item> newItems) {
        return new Case(title, customer, vat, newItems, quote, tariffs, scenarios, offer, comparison);
    }

    public Case withQuote(OfferLetterDetails newQuote) {
        return new Case(title, customer, vat, items, newQuote, tariffs, scenarios, offer, comparison);
    }

    public Case withTariffs(List<TariffVersion> newTariffs) {
        return new Case(title, customer, vat, items, quote, newTariffs, scenarios, offer, comparison);
    }

    public Case withScenarios(List<CaseScenario> newScenarios) {
        return new Case(title, customer, vat, items, quote, tariffs, newScenarios, offer, comparison);
    }

    public Case withOffer(CaseOfferState newOffer) {
        return new Case(title, customer, vat, items, quote, tariffs, scenarios, newOffer, comparison);
    }

    public Case withComparison(CaseComparisonSettings newComparison) {
        return new Case(title, customer, vat, items, quote, tariffs, scenarios, offer, newComparison);
    }
}

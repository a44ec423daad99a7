package pl.tariffworkbench.domain.cases;

import java.util.List;
import pl.tariffworkbench.domain.tariff.TariffVersion;

/**
 * The user's document: a list of items, with what they are for and how they are taxed.
 *
 * @param tariffs the user's own versions as they were when the case was saved; see {@link CarriedVersions}
 */
public record Case(
        String title, String customer, Vat vat, List<Item> items, QuoteDetails quote, List<TariffVersion> tariffs) {

    public static final Case EMPTY = new Case("", "", Vat.STANDARD, List.of(), QuoteDetails.NONE);

    public Case {
        items = List.copyOf(items);
        tariffs = List.copyOf(tariffs);
    }

    public Case(String title, String customer, Vat vat, List<Item> items, QuoteDetails quote) {
        this(title, customer, vat, items, quote, List.of());
    }

    public Case(String title, String customer, Vat vat, List<Item> items) {
        this(title, customer, vat, items, QuoteDetails.NONE);
    }

    public Case withTitle(String newTitle) {
        return new Case(newTitle, customer, vat, items, quote, tariffs);
    }

    public Case withCustomer(String newCustomer) {
        return new Case(title, newCustomer, vat, items, quote, tariffs);
    }

    public Case withVat(Vat newVat) {
        return new Case(title, customer, newVat, items, quote, tariffs);
    }

    public Case withItems(List<Item> newItems) {
        return new Case(title, customer, vat, newItems, quote, tariffs);
    }

    public Case withQuote(QuoteDetails newQuote) {
        return new Case(title, customer, vat, items, newQuote, tariffs);
    }

    public Case withTariffs(List<TariffVersion> newTariffs) {
        return new Case(title, customer, vat, items, quote, newTariffs);
    }
}

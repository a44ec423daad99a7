package pl.tariffworkbench.domain.cases;

import java.util.List;

/** The user's document: a list of items, with what they are for and how they are taxed. */
public record Case(String title, String customer, Vat vat, List<Item> items, QuoteDetails quote) {

    public static final Case EMPTY = new Case("", "", Vat.STANDARD, List.of(), QuoteDetails.NONE);

    public Case {
        items = List.copyOf(items);
    }

    public Case(String title, String customer, Vat vat, List<Item> items) {
        this(title, customer, vat, items, QuoteDetails.NONE);
    }

    public Case withTitle(String newTitle) {
        return new Case(newTitle, customer, vat, items, quote);
    }

    public Case withCustomer(String newCustomer) {
        return new Case(title, newCustomer, vat, items, quote);
    }

    public Case withVat(Vat newVat) {
        return new Case(title, customer, newVat, items, quote);
    }

    public Case withItems(List<Item> newItems) {
        return new Case(title, customer, vat, newItems, quote);
    }

    public Case withQuote(QuoteDetails newQuote) {
        return new Case(title, customer, vat, items, newQuote);
    }
}

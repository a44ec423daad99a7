package pl.tariffworkbench.domain.cases;

import java.util.List;

/** The user's document: a list of items, with what they are for and how they are taxed. */
public record Case(String title, String customer, Vat vat, List<Item> items) {

    public static final Case EMPTY = new Case("", "", Vat.STANDARD, List.of());

    public Case {
        items = List.copyOf(items);
    }

    public Case withTitle(String newTitle) {
        return new Case(newTitle, customer, vat, items);
    }

    public Case withCustomer(String newCustomer) {
        return new Case(title, newCustomer, vat, items);
    }

    public Case withVat(Vat newVat) {
        return new Case(title, customer, newVat, items);
    }

    public Case withItems(List<Item> newItems) {
        return new Case(title, customer, vat, newItems);
    }
}

package pl.tariffworkbench.domain.cases;

/** What a quote says besides its prices. */
public record QuoteDetails(String number) {

    public static final QuoteDetails NONE = new QuoteDetails("");
}

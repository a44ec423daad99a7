package pl.tariffworkbench.io.cases;

import pl.tariffworkbench.domain.cases.QuoteDetails;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.json.JsonBuilder;
import pl.tariffworkbench.io.json.JsonObject;

/** A case's {@code quote}. */
final class QuoteJson {
    private QuoteJson() {}

    static QuoteDetails read(JsonObject quote) throws FileProblem {
        quote.allowOnly("number", "date", "validUntil", "address", "disclaimer");
        return new QuoteDetails(
                quote.findText("number").orElse(""),
                quote.findDay("date").orElse(null),
                quote.findDay("validUntil").orElse(null),
                quote.findText("address").orElse(""),
                quote.findText("disclaimer").orElse(null));
    }

    static Value write(QuoteDetails quote) {
        return new JsonBuilder()
                .putUnlessEmpty("number", quote.number())
                .put("date", quote.date())
                .put("validUntil", quote.validUntil())
                .putUnlessEmpty("address", quote.address())
                .put("disclaimer", quote.disclaimer())
                .build();
    }
}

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
        return new QuoteDetails(quote.text("number"));
    }

    static Value write(QuoteDetails quote) {
        return new JsonBuilder().put("number", quote.number()).build();
    }
}

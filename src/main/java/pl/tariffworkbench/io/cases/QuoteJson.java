package pl.tariffworkbench.io.cases;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.cases.EuroRate;
import pl.tariffworkbench.domain.cases.QuoteDetails;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.json.JsonObject;
import pl.tariffworkbench.io.json.JsonRecords;
import pl.tariffworkbench.io.json.OmittedWhenEmpty;

/** A case's {@code quote}. */
record QuoteJson(
        @OmittedWhenEmpty String number,
        @Nullable LocalDate date,
        @Nullable LocalDate validUntil,
        @OmittedWhenEmpty String address,
        @Nullable String disclaimer,
        @OmittedWhenEmpty String note,
        @OmittedWhenEmpty String internalNote,
        @Nullable EuroRate euro) {

    static QuoteDetails read(JsonObject json) throws FileProblem {
        QuoteJson quote = JsonRecords.read(json, QuoteJson.class);
        return new QuoteDetails(
                quote.number,
                quote.date,
                quote.validUntil,
                quote.address,
                quote.disclaimer,
                quote.note,
                quote.internalNote,
                quote.euro);
    }

    static Value write(QuoteDetails quote) {
        return JsonRecords.write(new QuoteJson(
                quote.number(),
                quote.date(),
                quote.validUntil(),
                quote.address(),
                quote.disclaimer(),
                quote.note(),
                quote.internalNote(),
                quote.euro()));
    }
}

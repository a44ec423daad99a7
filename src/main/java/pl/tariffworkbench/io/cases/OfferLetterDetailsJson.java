package pl.tariffworkbench.io.cases;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.cases.EuroRate;
import pl.tariffworkbench.domain.cases.OfferLetterDetails;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.json.JsonObject;
import pl.tariffworkbench.io.json.JsonRecords;
import pl.tariffworkbench.io.json.OmittedWhenEmpty;

/** Reads and writes a case's {@code quote}: the number, dates, address and notes of the offer letter. */
record OfferLetterDetailsJson(
        @OmittedWhenEmpty String number,
        @Nullable LocalDate date,
        @Nullable LocalDate validUntil,
        @OmittedWhenEmpty String address,
        @Nullable String disclaimer,
        @OmittedWhenEmpty String note,
        @OmittedWhenEmpty String internalNote,
        @Nullable EuroRate euro) {

    static OfferLetterDetails read(JsonObject json) throws FileProblem {
        OfferLetterDetailsJson quote = JsonRecords.read(json, OfferLetterDetailsJson.class);
        return new OfferLetterDetails(
                quote.number,
                quote.date,
                quote.validUntil,
                quote.address,
                quote.disclaimer,
                quote.note,
                quote.internalNote,
                quote.euro);
    }

    static Value write(OfferLetterDetails quote) {
        return JsonRecords.write(new OfferLetterDetailsJson(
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

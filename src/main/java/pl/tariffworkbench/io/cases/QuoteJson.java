package pl.tariffworkbench.io.cases;

import java.time.LocalDate;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.cases.EuroRate;
import pl.tariffworkbench.domain.cases.QuoteDetails;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.json.JsonObject;
import pl.tariffworkbench.io.json.JsonRecords;

/** A case's {@code quote}. */
record QuoteJson(
        @Nullable String number,
        @Nullable LocalDate date,
        @Nullable LocalDate validUntil,
        @Nullable String address,
        @Nullable String disclaimer,
        @Nullable String note,
        @Nullable String internalNote,
        @Nullable EuroRate euro) {

    static QuoteDetails read(JsonObject json) throws FileProblem {
        QuoteJson quote = JsonRecords.read(json, QuoteJson.class);
        return new QuoteDetails(
                orEmpty(quote.number),
                quote.date,
                quote.validUntil,
                orEmpty(quote.address),
                quote.disclaimer,
                orEmpty(quote.note),
                orEmpty(quote.internalNote),
                quote.euro);
    }

    static Value write(QuoteDetails quote) {
        return JsonRecords.write(new QuoteJson(
                unlessEmpty(quote.number()),
                quote.date(),
                quote.validUntil(),
                unlessEmpty(quote.address()),
                quote.disclaimer(),
                unlessEmpty(quote.note()),
                unlessEmpty(quote.internalNote()),
                quote.euro()));
    }

    private static String orEmpty(@Nullable String text) {
        return Objects.requireNonNullElse(text, "");
    }

    private static @Nullable String unlessEmpty(String text) {
        return text.isEmpty() ? null : text;
    }
}

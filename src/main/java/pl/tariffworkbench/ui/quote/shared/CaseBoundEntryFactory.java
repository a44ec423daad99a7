package pl.tariffworkbench.ui.quote.shared;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.MarketPrices;
import pl.tariffworkbench.domain.cases.OfferLetterDetails;
import pl.tariffworkbench.domain.input.NumberFieldKind;
import pl.tariffworkbench.ui.entry.EntryFormat;
import pl.tariffworkbench.ui.entry.TypedEntry;
import pl.tariffworkbench.ui.state.OpenCase;
import pl.tariffworkbench.ui.state.Workbench;

/**
 * Makes entries whose values go straight into one part of the open case, and follow it when it changes.
 *
 * @param <P> the part, such as the offer's details
 */
public record CaseBoundEntryFactory<P>(
        Workbench workbench, Function<Case, P> partOf, BiFunction<Case, P, Case> withPart) {

    public static CaseBoundEntryFactory<Case> forCase(Workbench workbench) {
        return new CaseBoundEntryFactory<>(workbench, document -> document, (document, changed) -> changed);
    }

    public static CaseBoundEntryFactory<OfferLetterDetails> forDetails(Workbench workbench) {
        return new CaseBoundEntryFactory<>(workbench, Case::quote, Case::withQuote);
    }

    public static CaseBoundEntryFactory<MarketPrices> forMarket(Workbench workbench) {
        return new CaseBoundEntryFactory<>(
                workbench,
                document -> document.offer().market(),
                (document, market) -> document.withOffer(document.offer().withMarket(market)));
    }

    /** An entry whose blank text stands for null. Edits in a row with the same topic are undone together. */
    public <T> TypedEntry<T> of(
            String topic, EntryFormat<T> format, Function<P, @Nullable T> read, BiFunction<P, @Nullable T, P> write) {
        OpenCase openCase = workbench.openCase();
        TypedEntry<T> entry = new TypedEntry<>(
                workbench.preferences().texts(),
                format,
                typed -> edit(topic, part -> write.apply(part, typed.orElse(null))));
        openCase.value()
                .map(partOf)
                .map(part -> Optional.<T>ofNullable(read.apply(part)))
                .subscribe(entry::show);
        // An unreadable text is not stored, so it must be cleared when another case is opened.
        openCase.replacements().subscribe(entry::rewrite);
        return entry;
    }

    public TypedEntry<String> text(String topic, Function<P, String> read, BiFunction<P, String, P> write) {
        return of(
                topic,
                EntryFormat.TEXT,
                part -> read.apply(part).isEmpty() ? null : read.apply(part),
                (part, typed) -> write.apply(part, requireNonNullElse(typed, "")));
    }

    public void edit(String topic, UnaryOperator<P> change) {
        workbench.openCase().edit(topic, document -> withPart.apply(document, change.apply(partOf.apply(document))));
    }

    /** The format of a number within the kind's limits. Any other is marked as a problem, and not stored. */
    public static EntryFormat<BigDecimal> number(NumberFieldKind kind) {
        return EntryFormat.of(
                (typed, texts) -> EntryFormat.NUMBER.parse(typed, texts).checked(kind::problemWith),
                EntryFormat.NUMBER::format);
    }
}

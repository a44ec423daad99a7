package pl.tariffworkbench.ui.quote.send;

import java.time.LocalDate;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.QuoteDetails;
import pl.tariffworkbench.text.Language;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.entry.EntryFormat;
import pl.tariffworkbench.ui.entry.TypedEntry;
import pl.tariffworkbench.ui.quote.shared.CaseBoundEntryFactory;
import pl.tariffworkbench.ui.state.OpenCase;
import pl.tariffworkbench.ui.state.Workbench;

/** The offer's number, dates and wording, which go straight into the open case. */
final class QuoteDetailsViewModel {
    private final CaseBoundEntryFactory entries;
    private final TypedEntry<String> number;
    private final TypedEntry<String> customer;
    private final TypedEntry<String> address;
    private final TypedEntry<String> note;
    private final TypedEntry<String> internalNote;
    private final TypedEntry<LocalDate> date;
    private final TypedEntry<LocalDate> validUntil;
    private final StringProperty disclaimer = new SimpleStringProperty("");
    private boolean showingDisclaimer;

    /** The language is the document's, in which the standard disclaimer is shown. */
    QuoteDetailsViewModel(Workbench workbench, ObservableValue<Language> language) {
        entries = new CaseBoundEntryFactory(workbench);
        customer = entries.text("customer", Case::customer, Case::withCustomer);
        number = text("number", QuoteDetails::number, QuoteDetails::withNumber);
        address = text("address", QuoteDetails::address, QuoteDetails::withAddress);
        note = text("note", QuoteDetails::note, QuoteDetails::withNote);
        internalNote = text("internalNote", QuoteDetails::internalNote, QuoteDetails::withInternalNote);
        date = entries.of(
                "date",
                EntryFormat.DAY,
                document -> document.quote().date(),
                (document, day) -> document.withQuote(document.quote().withDate(day.orElse(null))));
        validUntil = entries.of(
                "validUntil",
                EntryFormat.DAY,
                document -> document.quote().validUntil(),
                (document, day) -> document.withQuote(document.quote().withValidUntil(day.orElse(null))));

        OpenCase openCase = workbench.openCase();
        ObservableValue<String> standard = language.map(chosen -> new Texts(chosen).get("offer.disclaimer"));
        openCase.value()
                .flatMap(document -> standard.map(
                        text -> Objects.requireNonNullElse(document.quote().disclaimer(), text)))
                .subscribe(text -> {
                    showingDisclaimer = true;
                    disclaimer.set(text);
                    showingDisclaimer = false;
                });
        disclaimer.subscribe((before, typed) -> {
            if (!showingDisclaimer) {
                String own = typed.equals(standard.getValue()) ? null : typed;
                openCase.edit(
                        "disclaimer",
                        document -> document.withQuote(document.quote().withDisclaimer(own)));
            }
        });
    }

    /** Blank for the next one of the pattern. */
    TypedEntry<String> number() {
        return number;
    }

    TypedEntry<String> customer() {
        return customer;
    }

    TypedEntry<String> address() {
        return address;
    }

    TypedEntry<String> note() {
        return note;
    }

    TypedEntry<String> internalNote() {
        return internalNote;
    }

    /** Blank for the day of sending. */
    TypedEntry<LocalDate> date() {
        return date;
    }

    TypedEntry<LocalDate> validUntil() {
        return validUntil;
    }

    StringProperty disclaimer() {
        return disclaimer;
    }

    private TypedEntry<String> text(
            String topic, Function<QuoteDetails, String> read, BiFunction<QuoteDetails, String, QuoteDetails> write) {
        return entries.text(
                topic,
                document -> read.apply(document.quote()),
                (document, typed) -> document.withQuote(write.apply(document.quote(), typed)));
    }
}

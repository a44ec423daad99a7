package pl.tariffworkbench.ui.quote.send;

import java.time.LocalDate;
import java.util.Objects;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.OfferLetterDetails;
import pl.tariffworkbench.text.Language;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.entry.EntryFormat;
import pl.tariffworkbench.ui.entry.TypedEntry;
import pl.tariffworkbench.ui.quote.shared.CaseBoundEntryFactory;
import pl.tariffworkbench.ui.state.Workbench;

/**
 * The entries for the offer's customer, number, dates and notes, which go straight into the open case.
 *
 * @param number blank for the next one of the pattern
 * @param date blank for the day of sending
 */
record OfferLetterDetailsViewModel(
        TypedEntry<String> customer,
        TypedEntry<String> number,
        TypedEntry<String> address,
        TypedEntry<String> note,
        TypedEntry<String> internalNote,
        TypedEntry<LocalDate> date,
        TypedEntry<LocalDate> validUntil,
        StringProperty disclaimer) {

    /** The language is that of the offer's PDF, and decides the text of the standard disclaimer. */
    static OfferLetterDetailsViewModel of(Workbench workbench, ObservableValue<Language> language) {
        CaseBoundEntryFactory<OfferLetterDetails> entries = CaseBoundEntryFactory.forDetails(workbench);
        return new OfferLetterDetailsViewModel(
                CaseBoundEntryFactory.forCase(workbench).text("customer", Case::customer, Case::withCustomer),
                entries.text("number", OfferLetterDetails::number, OfferLetterDetails::withNumber),
                entries.text("address", OfferLetterDetails::address, OfferLetterDetails::withAddress),
                entries.text("note", OfferLetterDetails::note, OfferLetterDetails::withNote),
                entries.text("internalNote", OfferLetterDetails::internalNote, OfferLetterDetails::withInternalNote),
                entries.of("date", EntryFormat.DAY, OfferLetterDetails::date, OfferLetterDetails::withDate),
                entries.of(
                        "validUntil",
                        EntryFormat.DAY,
                        OfferLetterDetails::validUntil,
                        OfferLetterDetails::withValidUntil),
                disclaimerOf(entries, language.map(chosen -> new Texts(chosen).get("offer.disclaimer"))));
    }

    /** The disclaimer's text. The case stores it only if it differs from the standard one, as a blank one does. */
    private static StringProperty disclaimerOf(
            CaseBoundEntryFactory<OfferLetterDetails> entries, ObservableValue<String> standard) {
        ObservableValue<String> inCase = entries.workbench()
                .openCase()
                .value()
                .flatMap(document -> standard.map(
                        text -> Objects.requireNonNullElse(document.quote().disclaimer(), text)));
        StringProperty disclaimer = new SimpleStringProperty();
        inCase.subscribe(disclaimer::set);
        disclaimer.subscribe((before, typed) -> {
            if (!typed.equals(inCase.getValue())) {
                entries.edit(
                        "disclaimer", quote -> quote.withDisclaimer(typed.equals(standard.getValue()) ? null : typed));
            }
        });
        return disclaimer;
    }
}

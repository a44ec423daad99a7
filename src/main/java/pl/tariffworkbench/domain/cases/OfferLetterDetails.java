package pl.tariffworkbench.domain.cases;

import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.value.Message;

/**
 * The parts of an offer other than its prices: its number, dates, address, notes and euro rate.
 *
 * @param date null for the day on which it is printed
 * @param validUntil null for {@link #USUAL_DAYS} days after its date
 * @param address the customer's, on any number of lines
 * @param disclaimer null for the standard sentence, in the language of the print; empty for none
 * @param note for the customer
 * @param internalNote never printed
 * @param euro null if amounts are shown in złoty alone
 */
public record OfferLetterDetails(
        String number,
        @Nullable LocalDate date,
        @Nullable LocalDate validUntil,
        String address,
        @Nullable String disclaimer,
        String note,
        String internalNote,
        @Nullable EuroRate euro) {
    public static final OfferLetterDetails NONE = new OfferLetterDetails("", null, null, "", null, "", "", null);
    public static final int USUAL_DAYS = 14;

    public LocalDate dateOr(LocalDate today) {
        return date == null ? today : date;
    }

    public LocalDate lastValidDay(LocalDate today) {
        return validUntil == null ? dateOr(today).plusDays(USUAL_DAYS) : validUntil;
    }

    /** Why the offer cannot be printed with these dates, if it cannot. */
    public Optional<Message> problemWithDates(LocalDate today) {
        return lastValidDay(today).isBefore(dateOr(today))
                ? Optional.of(Message.of("pdf.expired", lastValidDay(today), dateOr(today)))
                : Optional.empty();
    }

    public OfferLetterDetails withNumber(String newNumber) {
        return new OfferLetterDetails(newNumber, date, validUntil, address, disclaimer, note, internalNote, euro);
    }

    public OfferLetterDetails withDate(@Nullable LocalDate newDate) {
        return new OfferLetterDetails(number, newDate, validUntil, address, disclaimer, note, internalNote, euro);
    }

    public OfferLetterDetails withValidUntil(@Nullable LocalDate newValidUntil) {
        return new OfferLetterDetails(number, date, newValidUntil, address, disclaimer, note, internalNote, euro);
    }

    public OfferLetterDetails withAddress(String newAddress) {
        return new OfferLetterDetails(number, date, validUntil, newAddress, disclaimer, note, internalNote, euro);
    }

    public OfferLetterDetails withDisclaimer(@Nullable String newDisclaimer) {
        return new OfferLetterDetails(number, date, validUntil, address, newDisclaimer, note, internalNote, euro);
    }

    public OfferLetterDetails withNote(String newNote) {
        return new OfferLetterDetails(number, date, validUntil, address, disclaimer, newNote, internalNote, euro);
    }

    public OfferLetterDetails withInternalNote(String newInternalNote) {
        return new OfferLetterDetails(number, date, validUntil, address, disclaimer, note, newInternalNote, euro);
    }

    public OfferLetterDetails withEuro(@Nullable EuroRate newEuro) {
        return new OfferLetterDetails(number, date, validUntil, address, disclaimer, note, internalNote, newEuro);
    }
}

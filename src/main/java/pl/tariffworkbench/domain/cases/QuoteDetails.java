package pl.tariffworkbench.domain.cases;

import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.value.Message;

/**
 * What a quote says besides its prices.
 *
 * @param date null for the day on which it is printed
 * @param validUntil null for {@link #USUAL_DAYS} days after its date
 * @param address the customer's, on any number of lines
 * @param disclaimer null for the standard sentence, in the language of the print; empty for none
 */
public record QuoteDetails(
        String number,
        @Nullable LocalDate date,
        @Nullable LocalDate validUntil,
        String address,
        @Nullable String disclaimer) {
    public static final QuoteDetails NONE = new QuoteDetails("", null, null, "", null);
    public static final int USUAL_DAYS = 14;

    public LocalDate dateOr(LocalDate today) {
        return date == null ? today : date;
    }

    public LocalDate lastValidDay(LocalDate today) {
        return validUntil == null ? dateOr(today).plusDays(USUAL_DAYS) : validUntil;
    }

    /** Why the quote cannot be printed with these dates, if it cannot. */
    public Optional<Message> problemWithDates(LocalDate today) {
        return lastValidDay(today).isBefore(dateOr(today))
                ? Optional.of(Message.of("pdf.expired", lastValidDay(today), dateOr(today)))
                : Optional.empty();
    }

    public QuoteDetails withNumber(String newNumber) {
        return new QuoteDetails(newNumber, date, validUntil, address, disclaimer);
    }

    public QuoteDetails withDate(@Nullable LocalDate newDate) {
        return new QuoteDetails(number, newDate, validUntil, address, disclaimer);
    }

    public QuoteDetails withValidUntil(@Nullable LocalDate newLastDay) {
        return new QuoteDetails(number, date, newLastDay, address, disclaimer);
    }

    public QuoteDetails withAddress(String newAddress) {
        return new QuoteDetails(number, date, validUntil, newAddress, disclaimer);
    }

    public QuoteDetails withDisclaimer(@Nullable String newDisclaimer) {
        return new QuoteDetails(number, date, validUntil, address, newDisclaimer);
    }
}

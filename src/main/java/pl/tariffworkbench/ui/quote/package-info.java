/**
 * The Quote screen, and its wizard for storage bookings. Its other pages are in {@code need}, {@code options},
 * {@code earnings}, {@code send} and {@code archive}.
 *
 * <p>The user's {@code WizardAnswers} lead to a {@code NearestAllowedBooking}, the nearest booking that the tariff offers.
 * {@code WizardChoiceCardContents} says what else could be chosen, and {@code BookingItemConverter} writes the draft into the open case and
 * reads it back.
 */
@NullMarked
package pl.tariffworkbench.ui.quote;

import org.jspecify.annotations.NullMarked;

/**
 * The Quote screen, and its wizard for storage bookings. Its other pages are in {@code need}, {@code options},
 * {@code earnings}, {@code send} and {@code archive}.
 *
 * <p>The user's {@code WizardAnswers} lead to a {@code NearestAllowedBooking}. {@code WizardChoiceCardBuilder} says
 * what else could be chosen, and {@code WizardBookingItemConverter} writes the booking as an item of the open case and reads
 * it back.
 */
@NullMarked
package pl.tariffworkbench.ui.quote;

import org.jspecify.annotations.NullMarked;

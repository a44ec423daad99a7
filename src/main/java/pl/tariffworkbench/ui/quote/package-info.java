/**
 * The contract wizard, which quotes storage bookings. {@code need} is its second way in, and {@code send} its last
 * page.
 *
 * <p>The user's {@code WizardAnswers} lead to a {@code BookingDraft}, the nearest booking that the tariff offers. {@code StepOptions}
 * says what else could be chosen, and {@code BookingItems} writes the draft into the open case and reads it back.
 */
@NullMarked
package pl.tariffworkbench.ui.quote;

import org.jspecify.annotations.NullMarked;

/**
 * The contract wizard, which quotes storage bookings. {@code need} is its second way in, and {@code send} its last
 * page.
 */
@NullMarked
package pl.tariffworkbench.ui.quote;

import org.jspecify.annotations.NullMarked;

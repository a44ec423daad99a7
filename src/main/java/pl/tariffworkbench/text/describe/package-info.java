/** Writes inputs, scenarios, tariff tables and lesson texts for display. */
@NullMarked
package pl.tariffworkbench.text.describe;

import org.jspecify.annotations.NullMarked;

/** Inputs, scenarios, tariff tables and lesson texts in words. */
@NullMarked
package pl.tariffworkbench.text.describe;

import org.jspecify.annotations.NullMarked;

/** Reads hourly and daily series, groups them by gas day and gas month, and fills items from them. */
@NullMarked
package pl.tariffworkbench.io.series;

import org.jspecify.annotations.NullMarked;

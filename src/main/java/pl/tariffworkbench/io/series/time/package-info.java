/** Reads the timestamps of a series, and places its rows in real hours or on gas days. */
@NullMarked
package pl.tariffworkbench.io.series.time;

import org.jspecify.annotations.NullMarked;

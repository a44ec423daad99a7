/** Reads the timestamps of a series, and finds the hours or gas days that each row covers. */
@NullMarked
package pl.tariffworkbench.io.series.time;

import org.jspecify.annotations.NullMarked;

/** Finds a series' layout in a table: its header, its columns of times and values, and its unit. */
@NullMarked
package pl.tariffworkbench.io.series.layout;

import org.jspecify.annotations.NullMarked;

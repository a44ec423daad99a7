/**
 * Reads a series of meter readings, and finds what must be asked about it. {@code layout} finds its columns,
 * {@code time} places its rows, {@code subtotal} finds the total rows among them, and {@code item} fills an item from
 * it.
 */
@NullMarked
package pl.tariffworkbench.io.series;

import org.jspecify.annotations.NullMarked;

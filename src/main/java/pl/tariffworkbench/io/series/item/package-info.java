/** Fills an item's inputs from a series that has been read. */
@NullMarked
package pl.tariffworkbench.io.series.item;

import org.jspecify.annotations.NullMarked;

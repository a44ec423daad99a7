/** Finds the rows of a series that add up other rows, and have no label to say so. */
@NullMarked
package pl.tariffworkbench.io.series.subtotal;

import org.jspecify.annotations.NullMarked;

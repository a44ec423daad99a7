/**
 * Parses the cells of a table: its headings, and its numbers and dates, whose format is inferred from the whole column.
 */
@NullMarked
package pl.tariffworkbench.io.cells;

import org.jspecify.annotations.NullMarked;

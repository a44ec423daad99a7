/** Parses the cells of a table: headings, and numbers and dates as their whole column writes them. */
@NullMarked
package pl.tariffworkbench.io.cells;

import org.jspecify.annotations.NullMarked;

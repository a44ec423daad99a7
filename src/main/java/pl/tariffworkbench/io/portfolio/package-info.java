/** Reads a table with one item a row, writes its template, and remembers how its columns were mapped. */
@NullMarked
package pl.tariffworkbench.io.portfolio;

import org.jspecify.annotations.NullMarked;

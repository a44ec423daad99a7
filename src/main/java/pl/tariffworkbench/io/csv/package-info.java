/** Exports a case's lines as CSV for Polish Excel. */
@NullMarked
package pl.tariffworkbench.io.csv;

import org.jspecify.annotations.NullMarked;

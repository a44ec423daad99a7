/** Reads CSV and XLSX files into one raw table, within limits. It gives no meaning to the cells. */
@NullMarked
package pl.tariffworkbench.io.table;

import org.jspecify.annotations.NullMarked;

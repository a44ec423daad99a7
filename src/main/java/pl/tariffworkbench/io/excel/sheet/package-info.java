/** What every workbook of the product is built from: its styles, rows, tables, print set-up and safe saving. */
@NullMarked
package pl.tariffworkbench.io.excel.sheet;

import org.jspecify.annotations.NullMarked;

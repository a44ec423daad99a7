/** The building blocks of every workbook: styles, rows, tables, charts, print set-up and safe saving. */
@NullMarked
package pl.tariffworkbench.io.excel.sheet;

import org.jspecify.annotations.NullMarked;

/** The workbook of a what-if study. */
@NullMarked
package pl.tariffworkbench.io.excel.whatif;

import org.jspecify.annotations.NullMarked;

/** A tariff version as a workbook, written and read back. */
@NullMarked
package pl.tariffworkbench.io.excel.tariff;

import org.jspecify.annotations.NullMarked;

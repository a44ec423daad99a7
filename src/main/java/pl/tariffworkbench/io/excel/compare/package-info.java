/** The workbook of a comparison of tariff versions. */
@NullMarked
package pl.tariffworkbench.io.excel.compare;

import org.jspecify.annotations.NullMarked;

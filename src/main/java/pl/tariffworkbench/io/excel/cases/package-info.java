/** The workbook of a case, whose amounts are live formulas. */
@NullMarked
package pl.tariffworkbench.io.excel.cases;

import org.jspecify.annotations.NullMarked;

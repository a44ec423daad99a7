/** An offer as a workbook for the customer, with the same contents as its PDF and live formulas behind every amount. */
@NullMarked
package pl.tariffworkbench.io.excel.offer;

import org.jspecify.annotations.NullMarked;

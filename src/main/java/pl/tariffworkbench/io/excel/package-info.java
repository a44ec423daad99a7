/** Workbooks whose amounts are live formulas. */
@NullMarked
package pl.tariffworkbench.io.excel;

import org.jspecify.annotations.NullMarked;

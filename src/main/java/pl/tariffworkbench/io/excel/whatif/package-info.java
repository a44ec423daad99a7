/** The workbooks of what-if scenarios, for one item and for a whole case. */
@NullMarked
package pl.tariffworkbench.io.excel.whatif;

import org.jspecify.annotations.NullMarked;

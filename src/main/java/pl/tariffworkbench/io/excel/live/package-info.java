/** Live formulas for the workbooks that price the same items in several ways. */
@NullMarked
package pl.tariffworkbench.io.excel.live;

import org.jspecify.annotations.NullMarked;

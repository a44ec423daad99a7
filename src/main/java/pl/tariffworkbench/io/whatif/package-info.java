/** Writes an item's scenarios, sweep and tornado to a workbook with native charts. */
@NullMarked
package pl.tariffworkbench.io.whatif;

import org.jspecify.annotations.NullMarked;

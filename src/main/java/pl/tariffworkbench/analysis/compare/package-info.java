/** Compares versions of a tariff: their differences, the effect on customers' bills, and the figures that cause it. */
@NullMarked
package pl.tariffworkbench.analysis.compare;

import org.jspecify.annotations.NullMarked;

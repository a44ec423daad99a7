/** Finds slips in a tariff version: what is missing, what overlaps, and figures that disagree with each other. */
@NullMarked
package pl.tariffworkbench.analysis.checks;

import org.jspecify.annotations.NullMarked;

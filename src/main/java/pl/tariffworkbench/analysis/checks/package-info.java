/** Checks a tariff version for missing figures, gaps and overlaps, and figures that disagree with each other. */
@NullMarked
package pl.tariffworkbench.analysis.checks;

import org.jspecify.annotations.NullMarked;

/** Looks up the names in a version's formulas, checks their units, and turns them into calculations. */
@NullMarked
package pl.tariffworkbench.domain.formula;

import org.jspecify.annotations.NullMarked;

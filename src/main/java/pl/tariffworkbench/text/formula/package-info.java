/** Calculations written as formulas and explanations. */
@NullMarked
package pl.tariffworkbench.text.formula;

import org.jspecify.annotations.NullMarked;

/** The part of the tariff editor for a version's formulas, and for the rules and figures that they need. */
@NullMarked
package pl.tariffworkbench.ui.formulas;

import org.jspecify.annotations.NullMarked;

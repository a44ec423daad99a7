/** Reads the text of a formula, in Excel's notation, into an expression tree. */
@NullMarked
package pl.tariffworkbench.domain.formula.syntax;

import org.jspecify.annotations.NullMarked;

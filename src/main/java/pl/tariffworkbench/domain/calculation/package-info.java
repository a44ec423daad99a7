/** The working of a result: an immutable tree from which the amount, the explanation and the Excel formula all come. */
@NullMarked
package pl.tariffworkbench.domain.calculation;

import org.jspecify.annotations.NullMarked;

/** Immutable values that every other package uses: exact numbers, units, messages and refusals. */
@NullMarked
package pl.tariffworkbench.domain.value;

import org.jspecify.annotations.NullMarked;

/** The rule interface and its description, the choice of versions by date, and the outcome of settling an item. */
@NullMarked
package pl.tariffworkbench.domain.rule;

import org.jspecify.annotations.NullMarked;

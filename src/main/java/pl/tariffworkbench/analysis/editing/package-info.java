/** Edits of a tariff version. Each returns a new version, or throws a {@code RefusalException}. */
@NullMarked
package pl.tariffworkbench.analysis.editing;

import org.jspecify.annotations.NullMarked;

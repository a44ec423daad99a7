/** What the editor does to a tariff version. Each edit gives a new version, and refuses with a {@code RefusalException}. */
@NullMarked
package pl.tariffworkbench.analysis.editing;

import org.jspecify.annotations.NullMarked;

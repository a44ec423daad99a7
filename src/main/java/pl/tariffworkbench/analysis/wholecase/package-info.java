/** What-if questions about a whole case: its revenue under other rates, versions and volumes. */
@NullMarked
package pl.tariffworkbench.analysis.wholecase;

import org.jspecify.annotations.NullMarked;

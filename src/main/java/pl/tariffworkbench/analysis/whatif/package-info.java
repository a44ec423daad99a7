/** What-if questions about one item: scenarios side by side, sweeps and the tornado. */
@NullMarked
package pl.tariffworkbench.analysis.whatif;

import org.jspecify.annotations.NullMarked;

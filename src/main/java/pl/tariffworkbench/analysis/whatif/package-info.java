/** What-if questions about one item: scenarios side by side, sweeps, the tornado and goal seek. */
@NullMarked
package pl.tariffworkbench.analysis.whatif;

import org.jspecify.annotations.NullMarked;

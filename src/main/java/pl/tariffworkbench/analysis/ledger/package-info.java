/** A whole case in brief: each item's amounts without their workings, and the sums of them. */
@NullMarked
package pl.tariffworkbench.analysis.ledger;

import org.jspecify.annotations.NullMarked;

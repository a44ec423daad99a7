/** Summaries of a case's items, without their workings; their sums; and the check of invoiced amounts. */
@NullMarked
package pl.tariffworkbench.analysis.summary;

import org.jspecify.annotations.NullMarked;

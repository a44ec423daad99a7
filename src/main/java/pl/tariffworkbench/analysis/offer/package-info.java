/** An offer to a customer: its indexation, the price of each option, its revisions and its worth. */
@NullMarked
package pl.tariffworkbench.analysis.offer;

import org.jspecify.annotations.NullMarked;

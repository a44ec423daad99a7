/**
 * Calculations on top of the rules, each in a package of its own. This one holds what they and the front ends share:
 * the list of built-in rules, the rules that a version can add formulas to, and costs by month.
 */
@NullMarked
package pl.tariffworkbench.analysis;

import org.jspecify.annotations.NullMarked;

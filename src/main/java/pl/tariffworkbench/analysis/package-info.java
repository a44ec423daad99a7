/**
 * Questions asked of the domain as a whole, each in a package of its own. This one holds what they and the front ends
 * share: the list of built-in rules, the rules of one version, and costs by month.
 */
@NullMarked
package pl.tariffworkbench.analysis;

import org.jspecify.annotations.NullMarked;

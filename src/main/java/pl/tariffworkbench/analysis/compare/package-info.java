/** What differs between two versions of a tariff, what that does to customers, and which figures cause it. */
@NullMarked
package pl.tariffworkbench.analysis.compare;

import org.jspecify.annotations.NullMarked;

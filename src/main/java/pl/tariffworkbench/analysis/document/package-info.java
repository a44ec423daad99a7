/** A tariff's publication as pages, tables and clauses, and the ways to find a place in it. */
@NullMarked
package pl.tariffworkbench.analysis.document;

import org.jspecify.annotations.NullMarked;

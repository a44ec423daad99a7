/** Finds the numbered clauses of a publication, and compares those of two. */
@NullMarked
package pl.tariffworkbench.analysis.document.clauses;

import org.jspecify.annotations.NullMarked;

/** Shows how the clauses of two versions' publications differ. */
@NullMarked
package pl.tariffworkbench.ui.document.clauses;

import org.jspecify.annotations.NullMarked;

/** Finds a clause, a figure or a typed text in a publication. */
@NullMarked
package pl.tariffworkbench.io.document.search;

import org.jspecify.annotations.NullMarked;

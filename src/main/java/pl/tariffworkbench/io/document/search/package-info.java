/** Finds where a publication prints a clause or a figure. */
@NullMarked
package pl.tariffworkbench.io.document.search;

import org.jspecify.annotations.NullMarked;

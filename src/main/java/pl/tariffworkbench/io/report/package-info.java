/** A settled case as a readable statement or as JSON, written item by item so that size does not matter. */
@NullMarked
package pl.tariffworkbench.io.report;

import org.jspecify.annotations.NullMarked;

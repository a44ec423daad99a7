/** Settlements and comparisons as plain text, JSON and CSV. */
@NullMarked
package pl.tariffworkbench.io.report;

import org.jspecify.annotations.NullMarked;

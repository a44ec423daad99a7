/** Parsers of typed numbers, dates, times and field values. */
@NullMarked
package pl.tariffworkbench.text.parse;

import org.jspecify.annotations.NullMarked;

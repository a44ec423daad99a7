/** A tariff's publication as pages, words and tables. */
@NullMarked
package pl.tariffworkbench.analysis.document;

import org.jspecify.annotations.NullMarked;

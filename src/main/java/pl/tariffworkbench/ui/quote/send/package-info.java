/** The Send page: an offer's letter details, its preview, and the writing of its PDF and workbook. */
@NullMarked
package pl.tariffworkbench.ui.quote.send;

import org.jspecify.annotations.NullMarked;

/** Sending an offer: what it says besides the prices, its preview, and its PDF and workbook. */
@NullMarked
package pl.tariffworkbench.ui.quote.send;

import org.jspecify.annotations.NullMarked;

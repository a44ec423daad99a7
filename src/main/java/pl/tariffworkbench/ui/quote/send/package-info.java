/** The last page of a quote: what its PDF says besides the prices, with a preview. */
@NullMarked
package pl.tariffworkbench.ui.quote.send;

import org.jspecify.annotations.NullMarked;

/** What each option can earn at the market's gas prices, against its fee. */
@NullMarked
package pl.tariffworkbench.ui.quote.earnings;

import org.jspecify.annotations.NullMarked;

/** What several pages of the Quote screen use. */
@NullMarked
package pl.tariffworkbench.ui.quote.shared;

import org.jspecify.annotations.NullMarked;

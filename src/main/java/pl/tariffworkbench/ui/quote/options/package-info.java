/** An offer's options side by side. */
@NullMarked
package pl.tariffworkbench.ui.quote.options;

import org.jspecify.annotations.NullMarked;

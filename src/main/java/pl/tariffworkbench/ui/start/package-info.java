/** What the first start offers: the three users' journeys, and sample cases. */
@NullMarked
package pl.tariffworkbench.ui.start;

import org.jspecify.annotations.NullMarked;

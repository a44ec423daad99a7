/** What buying, storing and selling gas can earn at given prices. */
@NullMarked
package pl.tariffworkbench.analysis.value;

import org.jspecify.annotations.NullMarked;

/** The library of tariff versions, and their editor. */
@NullMarked
package pl.tariffworkbench.ui.tariffs;

import org.jspecify.annotations.NullMarked;

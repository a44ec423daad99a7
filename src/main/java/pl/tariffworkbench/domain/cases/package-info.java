/** A case with its items, VAT, offer and scenarios, and the calculator that settles it. */
@NullMarked
package pl.tariffworkbench.domain.cases;

import org.jspecify.annotations.NullMarked;

/** The user's document, and its settlement item by item. */
@NullMarked
package pl.tariffworkbench.domain.cases;

import org.jspecify.annotations.NullMarked;

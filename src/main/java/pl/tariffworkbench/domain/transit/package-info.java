/** The transit family. */
@NullMarked
package pl.tariffworkbench.domain.transit;

import org.jspecify.annotations.NullMarked;

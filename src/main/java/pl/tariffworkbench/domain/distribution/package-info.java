/** The distribution family. */
@NullMarked
package pl.tariffworkbench.domain.distribution;

import org.jspecify.annotations.NullMarked;

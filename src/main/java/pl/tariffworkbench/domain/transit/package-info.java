/** Transit on the Yamal pipeline (SGT). Clause numbers are those of EuRoPol GAZ's tariff in URE bulletin 87/2015. */
@NullMarked
package pl.tariffworkbench.domain.transit;

import org.jspecify.annotations.NullMarked;

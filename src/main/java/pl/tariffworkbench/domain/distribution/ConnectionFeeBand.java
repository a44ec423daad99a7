package pl.tariffworkbench.domain.distribution;

import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.Term;

/**
 * A row of the connection fees of group B (10.13).
 *
 * @param base the lump sum at the band's lower limit
 * @param perCapacity what each unit of capacity past that limit adds; null where the lump sum is flat
 */
record ConnectionFeeBand(
        String id, Band capacity, Figure base, @Nullable Figure perCapacity, Figure perMetre) {

    /** The lump sum by this row's formula, whether or not the capacity lies in its band. */
    Term lumpSum(Term connectionCapacity) {
        if (perCapacity == null) {
            return base;
        }
        Figure start = capacity.above();
        return base.plus(perCapacity.times(start == null ? connectionCapacity : connectionCapacity.minus(start)));
    }
}

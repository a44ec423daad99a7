package pl.tariffworkbench.domain.distribution;

import static pl.tariffworkbench.domain.distribution.DistributionFigureUnitValidator.checkUnit;
import static pl.tariffworkbench.domain.distribution.DistributionTariff.CONNECTION_FEES;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.Figures;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.value.Unit;

/**
 * A row of the connection fees of group B (10.13).
 *
 * @param base the lump sum at the band's lower limit
 * @param perCapacity what each unit of capacity past that limit adds; null where the lump sum is flat
 */
record ConnectionFeeBand(
        String id,
        BandLimits capacity,
        Figure base,
        @Nullable Figure perCapacity,
        Figure perMetre) {

    static ConnectionFeeBand read(Figures figures, String row, VolumeOrEnergyBasis measure) {
        return new ConnectionFeeBand(
                row,
                BandLimits.read(figures, CONNECTION_FEES, row, "capacity", List.of(measure.capacity())),
                checkUnit(figures.number(CONNECTION_FEES, row, "base"), Unit.PLN),
                figures.findNumber(CONNECTION_FEES, row, "per-capacity")
                        .map(rate -> checkUnit(rate, measure.capacityPrice()))
                        .orElse(null),
                checkUnit(figures.number(CONNECTION_FEES, row, "per-metre"), Unit.PLN_PER_METRE));
    }

    /** The lump sum by this row's formula, whether or not the capacity lies in its band. */
    Term lumpSum(Term connectionCapacity) {
        if (perCapacity == null) {
            return base;
        }
        Figure start = capacity.above();
        return base.plus(perCapacity.times(start == null ? connectionCapacity : connectionCapacity.minus(start)));
    }
}

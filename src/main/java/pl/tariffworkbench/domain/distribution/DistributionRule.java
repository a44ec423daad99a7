package pl.tariffworkbench.domain.distribution;

import java.util.Set;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.domain.tariff.Family;

/** A rule that distribution versions price. */
interface DistributionRule extends Rule {

    @Override
    default Set<Family> families() {
        return Set.of(Family.DISTRIBUTION);
    }
}

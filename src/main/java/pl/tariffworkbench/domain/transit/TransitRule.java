package pl.tariffworkbench.domain.transit;

import java.util.Set;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.domain.tariff.Family;

/** A rule that only transit versions can price. */
interface TransitRule extends Rule {

    @Override
    default Set<Family> families() {
        return Set.of(Family.TRANSIT);
    }
}

package pl.tariffworkbench.domain.network;

import java.util.Set;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.domain.tariff.Family;

/** A rule that only a version of the network code can settle. */
interface NetworkCodeRule extends Rule {

    @Override
    default Set<Family> families() {
        return Set.of(Family.NETWORK);
    }
}

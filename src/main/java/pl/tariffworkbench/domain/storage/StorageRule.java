package pl.tariffworkbench.domain.storage;

import java.util.Set;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.domain.tariff.Family;

/** A rule that only storage versions can price. */
public interface StorageRule extends Rule {

    @Override
    default Set<Family> families() {
        return Set.of(Family.STORAGE);
    }
}

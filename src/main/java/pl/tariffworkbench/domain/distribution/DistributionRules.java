package pl.tariffworkbench.domain.distribution;

import java.util.List;
import pl.tariffworkbench.domain.rule.Rule;

/** The rules of the distribution family. */
public final class DistributionRules {

    private DistributionRules() {}

    public static List<Rule> all() {
        return List.of();
    }
}

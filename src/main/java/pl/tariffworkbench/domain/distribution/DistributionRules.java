package pl.tariffworkbench.domain.distribution;

import java.util.List;
import pl.tariffworkbench.domain.rule.Rule;

/** The rules of the distribution family. */
public final class DistributionRules {

    private DistributionRules() {}

    public static List<Rule> all() {
        return List.of(
                new SupplyRule(),
                new GroupRule(),
                new RegroupRule(),
                new GroupElectionRule(),
                new CapacityChangeRule(),
                new OverrunRule(),
                new MissingReadingRule(),
                new TrueUpRule(),
                new IllegalUseRule(),
                new ServicesRule(),
                new ConnectionRule(),
                new SupplySuspensionRule(),
                new BreakNoticeRule());
    }
}

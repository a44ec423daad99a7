package pl.tariffworkbench.domain.distribution;

import java.util.List;
import pl.tariffworkbench.domain.rule.Rule;

/** The rules of the distribution family. */
public final class DistributionRules {

    private DistributionRules() {}

    public static List<Rule> all() {
        return List.of(
                new DistributionBillRule(),
                new GroupRule(),
                new ForcedGroupChangeRule(),
                new GroupElectionRule(),
                new CapacityChangeRule(),
                new OverrunRule(),
                new MissingReadingRule(),
                new ForecastTrueUpRule(),
                new IllegalUseRule(),
                new ExtraServiceFeesRule(),
                new DistributionConnectionRule(),
                new SupplySuspensionRule(),
                new PlannedOutageNoticeRule());
    }
}

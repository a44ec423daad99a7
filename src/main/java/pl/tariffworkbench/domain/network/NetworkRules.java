package pl.tariffworkbench.domain.network;

import java.util.List;
import pl.tariffworkbench.domain.rule.Rule;

/** The rules of the network family. */
public final class NetworkRules {

    private NetworkRules() {}

    public static List<Rule> all() {
        return List.of(
                new EstimateRule(),
                new SplitRule(),
                new EntryAllocationRule(),
                new DailyAllocationRule(),
                new UpstreamAllocationRule(),
                new NominationRule(),
                new ReductionRule(),
                new DeviationRule(),
                new QualityRule(),
                new GasPriceRule(),
                new UnderuseRule(),
                new NetworkSuspensionRule(),
                new SupplyLevelsRule(),
                new SwitchRule(),
                new MonthlyDeadlinesRule(),
                new MeterRule(),
                new TestCostRule());
    }
}

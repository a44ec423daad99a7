package pl.tariffworkbench.domain.network;

import java.util.List;
import pl.tariffworkbench.domain.rule.Rule;

/** The rules of the network family. */
public final class NetworkCodeRules {

    private NetworkCodeRules() {}

    public static List<Rule> all() {
        return List.of(
                new EstimatedReadingRule(),
                new ProportionalSplitRule(),
                new EntryAllocationRule(),
                new DailyAllocationRule(),
                new UpstreamAllocationRule(),
                new NominationRule(),
                new NominationReductionRule(),
                new NominationDeviationRule(),
                new NetworkGasQualityRule(),
                new GasPriceRule(),
                new UnderuseRule(),
                new NetworkSuspensionRule(),
                new ShortageSupplyLevelsRule(),
                new SupplierSwitchRule(),
                new MonthlyDeadlinesRule(),
                new RequiredMeterRule(),
                new GasOrMeterTestCostRule());
    }
}

package pl.tariffworkbench.analysis;

import java.util.List;
import pl.tariffworkbench.analysis.cheapest.CheapestBookingsRule;
import pl.tariffworkbench.analysis.value.StorageValueRule;
import pl.tariffworkbench.domain.common.DeadlineRule;
import pl.tariffworkbench.domain.common.ServiceRebateRule;
import pl.tariffworkbench.domain.distribution.CapacityChangeDatesRule;
import pl.tariffworkbench.domain.distribution.ChosenGroupStartDateRule;
import pl.tariffworkbench.domain.distribution.DistributionBillRule;
import pl.tariffworkbench.domain.distribution.DistributionConnectionRule;
import pl.tariffworkbench.domain.distribution.DistributionOverrunRule;
import pl.tariffworkbench.domain.distribution.DistributionSuspensionDateRule;
import pl.tariffworkbench.domain.distribution.ExtraServiceFeesRule;
import pl.tariffworkbench.domain.distribution.ForcedGroupChangeRule;
import pl.tariffworkbench.domain.distribution.ForecastTrueUpRule;
import pl.tariffworkbench.domain.distribution.GroupQualificationRule;
import pl.tariffworkbench.domain.distribution.IllegalUseRule;
import pl.tariffworkbench.domain.distribution.MissingReadingRule;
import pl.tariffworkbench.domain.distribution.PlannedOutageNoticeRule;
import pl.tariffworkbench.domain.network.CapacityUnderuseRule;
import pl.tariffworkbench.domain.network.DailyAllocationRule;
import pl.tariffworkbench.domain.network.EntryAllocationRule;
import pl.tariffworkbench.domain.network.EstimatedReadingRule;
import pl.tariffworkbench.domain.network.GasOrMeterTestCostRule;
import pl.tariffworkbench.domain.network.MeanGasPurchasePriceRule;
import pl.tariffworkbench.domain.network.MonthlyDeadlinesRule;
import pl.tariffworkbench.domain.network.NetworkGasQualityRule;
import pl.tariffworkbench.domain.network.NetworkSuspensionDateRule;
import pl.tariffworkbench.domain.network.NominationDeviationRule;
import pl.tariffworkbench.domain.network.NominationReductionRule;
import pl.tariffworkbench.domain.network.NominationRule;
import pl.tariffworkbench.domain.network.ProportionalSplitRule;
import pl.tariffworkbench.domain.network.RequiredMeterRule;
import pl.tariffworkbench.domain.network.ShortageSupplyLevelsRule;
import pl.tariffworkbench.domain.network.SupplierSwitchRule;
import pl.tariffworkbench.domain.network.UpstreamSupplierAllocationRule;
import pl.tariffworkbench.domain.rule.RuleRegistry;
import pl.tariffworkbench.domain.storage.CalorificCapacityScalingRule;
import pl.tariffworkbench.domain.storage.IntradayStorageFeeRule;
import pl.tariffworkbench.domain.storage.StorageBookingRule;
import pl.tariffworkbench.domain.storage.TransmissionRebateShareRule;
import pl.tariffworkbench.domain.transit.TransitBookingRule;
import pl.tariffworkbench.domain.transit.TransitConnectionRule;
import pl.tariffworkbench.domain.transit.TransitEntryQualityCheckRule;
import pl.tariffworkbench.domain.transit.TransitExitQualityRule;
import pl.tariffworkbench.domain.transit.TransitGasTestCostRule;
import pl.tariffworkbench.domain.transit.TransitOutageNoticeRule;
import pl.tariffworkbench.domain.transit.TransitOverrunRule;

/** Lists the built-in rules. A version's own rules come from {@code Calculator.rules()}. */
public final class AllRules {

    private AllRules() {}

    public static RuleRegistry registry() {
        return new RuleRegistry(List.of(
                // Storage
                new StorageBookingRule(),
                new IntradayStorageFeeRule(),
                new TransmissionRebateShareRule(),
                new CalorificCapacityScalingRule(),
                new CheapestBookingsRule(),
                new StorageValueRule(),
                // Transit
                new TransitBookingRule(),
                new TransitOverrunRule(),
                new TransitExitQualityRule(),
                new TransitEntryQualityCheckRule(),
                new TransitGasTestCostRule(),
                new TransitConnectionRule(),
                new TransitOutageNoticeRule(),
                // Distribution
                new DistributionBillRule(),
                new GroupQualificationRule(),
                new ForcedGroupChangeRule(),
                new ChosenGroupStartDateRule(),
                new CapacityChangeDatesRule(),
                new DistributionOverrunRule(),
                new MissingReadingRule(),
                new ForecastTrueUpRule(),
                new IllegalUseRule(),
                new ExtraServiceFeesRule(),
                new DistributionConnectionRule(),
                new DistributionSuspensionDateRule(),
                new PlannedOutageNoticeRule(),
                // Network code
                new EstimatedReadingRule(),
                new ProportionalSplitRule(),
                new EntryAllocationRule(),
                new DailyAllocationRule(),
                new UpstreamSupplierAllocationRule(),
                new NominationRule(),
                new NominationReductionRule(),
                new NominationDeviationRule(),
                new NetworkGasQualityRule(),
                new MeanGasPurchasePriceRule(),
                new CapacityUnderuseRule(),
                new NetworkSuspensionDateRule(),
                new ShortageSupplyLevelsRule(),
                new SupplierSwitchRule(),
                new MonthlyDeadlinesRule(),
                new RequiredMeterRule(),
                new GasOrMeterTestCostRule(),
                // Several families
                new ServiceRebateRule(),
                new DeadlineRule()));
    }
}

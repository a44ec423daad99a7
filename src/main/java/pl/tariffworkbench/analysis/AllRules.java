package pl.tariffworkbench.analysis;

import java.util.ArrayList;
import java.util.List;
import pl.tariffworkbench.analysis.cheapest.CheapestBookingsRule;
import pl.tariffworkbench.analysis.value.StorageValueRule;
import pl.tariffworkbench.domain.common.DeadlineRule;
import pl.tariffworkbench.domain.common.ServiceRebateRule;
import pl.tariffworkbench.domain.distribution.DistributionRules;
import pl.tariffworkbench.domain.network.NetworkCodeRules;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.domain.rule.RuleRegistry;
import pl.tariffworkbench.domain.storage.StorageRules;
import pl.tariffworkbench.domain.transit.TransitRules;

/** The one list of the product's rules. */
public final class AllRules {

    private AllRules() {}

    public static RuleRegistry book() {
        List<Rule> rules = new ArrayList<>();
        rules.addAll(StorageRules.all());
        rules.add(new CheapestBookingsRule());
        rules.add(new StorageValueRule());
        rules.addAll(TransitRules.all());
        rules.addAll(DistributionRules.all());
        rules.addAll(NetworkCodeRules.all());
        rules.add(new ServiceRebateRule());
        rules.add(new DeadlineRule());
        return new RuleRegistry(rules);
    }
}

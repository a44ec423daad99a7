package pl.tariffworkbench.analysis.wholecase;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.analysis.whatif.BaselineDifference;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Phrase;

/**
 * One item's net under the baseline and each scenario.
 *
 * @param group its group under the baseline or, with none, its rule's title
 */
public record ItemRevenue(Item item, Phrase group, List<Money> nets) {

    public Money change(int variant) {
        return nets.get(variant).minus(nets.get(0));
    }

    /** Empty from a baseline of zero. */
    public Optional<BigDecimal> percent(int variant) {
        return BaselineDifference.between(nets.get(0).zloty(), nets.get(variant).zloty())
                .percent();
    }
}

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
public record ItemRevenueByVariant(Item item, Phrase group, List<Money> nets) {

    public Money net(int variant) {
        return nets.get(variant);
    }

    public Money change(int variant) {
        return net(variant).minus(net(0));
    }

    /** Empty from a baseline of zero. */
    public Optional<BigDecimal> percent(int variant) {
        return BaselineDifference.between(net(0).zloty(), net(variant).zloty()).percent();
    }
}

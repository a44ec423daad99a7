package pl.tariffworkbench.ui.result;

import java.util.Optional;
import pl.tariffworkbench.analysis.MonthlyCosts;
import pl.tariffworkbench.analysis.learn.WorkedExample;
import pl.tariffworkbench.analysis.learn.picture.Picture;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.rule.Finding;
import pl.tariffworkbench.domain.rule.Outcome;

/**
 * What a result leads with.
 *
 * @param headline the rule's answer, unless that is the net amount
 * @param picture the rule's own picture, if it has one
 * @param costs to chart where there is no picture; empty if they would make a single bar
 */
public record ResultSummary(
        Optional<Finding> headline, Optional<? extends Picture> picture, Optional<MonthlyCosts> costs) {

    public static ResultSummary of(Settlement settlement, Calculator calculator) {
        Outcome outcome = settlement.outcome();
        Optional<WorkedExample> example =
                WorkedExample.of(settlement, calculator.titleOf(settlement.item()), calculator.rules());
        Optional<Finding> headline =
                example.flatMap(found -> found.rule().headline()).flatMap(result -> result.findingIn(outcome));

        MonthlyCosts costs = MonthlyCosts.spread(outcome.lines());
        boolean severalMonths = costs.months().size() > 1;
        Optional<? extends Picture> picture = example.flatMap(Picture::ofResult);
        return new ResultSummary(
                headline, picture, Optional.of(costs).filter(any -> picture.isEmpty() && severalMonths));
    }
}

package pl.tariffworkbench.ui.result;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import pl.tariffworkbench.analysis.MonthlyCosts;
import pl.tariffworkbench.analysis.learn.SettledItemForTeaching;
import pl.tariffworkbench.analysis.learn.picture.Picture;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.rule.Finding;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.value.Lists;

/**
 * The parts of an item's outcome that are shown first: its headline, and a picture or a chart.
 *
 * @param headline the rule's answer, unless that is the net amount, or several shares that the picture gives
 * @param picture the rule's own picture, if it has one
 * @param costs to chart where there is no picture; empty if they would make a single bar
 * @param rowToUnfold the line or finding, counted in that order, whose working adds most to what is in view already
 */
record ResultHeadlineAndPicture(
        Optional<Finding> headline,
        Optional<? extends Picture> picture,
        Optional<MonthlyCosts> costs,
        OptionalInt rowToUnfold) {

    /** The most reasons that fit under the headline. */
    static final int MOST_REASONS = 2;

    static ResultHeadlineAndPicture of(Settlement settlement, Calculator calculator) {
        Outcome outcome = settlement.outcome();
        Optional<SettledItemForTeaching> example =
                SettledItemForTeaching.of(settlement, calculator.titleOf(settlement.item()), calculator);
        List<Finding> answers = example.flatMap(found -> found.rule().headline())
                .map(result -> result.answersIn(outcome))
                .orElse(List.of());
        Optional<? extends Picture> picture = example.flatMap(Picture::ofResult);
        Optional<MonthlyCosts> costs = picture.isPresent()
                ? Optional.empty()
                : Optional.of(MonthlyCosts.spread(outcome.lines()))
                        .filter(spread -> spread.months().size() > 1);
        return new ResultHeadlineAndPicture(Lists.only(answers), picture, costs, rowToUnfold(outcome, answers));
    }

    private static OptionalInt rowToUnfold(Outcome outcome, List<Finding> answers) {
        if (!outcome.lines().isEmpty() || answers.isEmpty()) {
            return OptionalInt.of(0);
        }
        Finding answer = answers.get(0);
        boolean hasMore = answer.working() != null || answer.reasons().size() > MOST_REASONS;
        return answers.size() == 1 && hasMore
                ? OptionalInt.of(outcome.findings().indexOf(answer))
                : OptionalInt.empty();
    }
}

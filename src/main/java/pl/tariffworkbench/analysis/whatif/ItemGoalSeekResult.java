package pl.tariffworkbench.analysis.whatif;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Refusal;

/**
 * The value of one variable that brings an item's result to a target.
 *
 * @param within the value whose result is nearest to the target without being above it
 * @param above the next value, whose result is above the target
 * @param refusal the refusal that stopped the search before the result reached the target
 */
public record ItemGoalSeekResult(
        SweepVariable variable,
        WhatIfMeasure measure,
        BigDecimal target,
        Optional<Point> within,
        Optional<Point> above,
        Optional<Refusal> refusal) {

    /** A value of the variable, with the result there. */
    public record Point(BigDecimal position, BigDecimal amount) {}

    /** The answer if the target can be reached, and otherwise the value that comes nearest. */
    public Point best() {
        return within.or(() -> above).orElseThrow();
    }

    public boolean isReached() {
        return best().amount().compareTo(target) == 0 || (within.isPresent() && above.isPresent());
    }

    public Message headline() {
        return isReached()
                ? Message.of("study.labelled", variable.label(), variable.describe(best().position()))
                : Message.of("solve.unreachable", variable.label(), measure.quantity(target));
    }

    public List<Message> explanation() {
        Point best = best();
        BigDecimal gap = target.subtract(best.amount());
        List<Message> sentences = new ArrayList<>();
        if (gap.signum() == 0) {
            sentences.add(Message.of("solve.exact", measure.label(), measure.quantity(target)));
        } else if (isReached()) {
            Point next = above.orElseThrow();
            sentences.add(
                    Message.of("solve.under", measure.label(), measure.quantity(best.amount()), measure.quantity(gap)));
            sentences.add(Message.of(
                    "solve.next",
                    variable.describe(next.position()),
                    measure.quantity(next.amount()),
                    measure.quantity(next.amount().subtract(target))));
        } else {
            sentences.add(
                    Message.of("solve.nearest", measure.quantity(best.amount()), variable.describe(best.position())));
            refusal.ifPresent(reason -> sentences.add(Message.of("solve.refused", reason.cited())));
        }
        return sentences;
    }
}

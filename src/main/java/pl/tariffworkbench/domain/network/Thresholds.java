package pl.tariffworkbench.domain.network;

import java.util.List;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.rule.Finding;
import pl.tariffworkbench.domain.rule.OutcomeBuilder;
import pl.tariffworkbench.domain.rule.Result;
import pl.tariffworkbench.domain.value.Message;

/** Findings whose answer is yes or no. */
final class Thresholds {

    private Thresholds() {}

    static Message yesOrNo(boolean answer) {
        return Message.of(answer ? "core.yes" : "core.no");
    }

    /** Whether a contracted capacity is at least the one from which a duty applies. */
    static boolean reportReached(
            Result<Boolean> result, Message question, Input capacity, Figure threshold, OutcomeBuilder outcome) {
        boolean reached = !threshold.exceeds(capacity);
        String key = reached ? "network.threshold.reached" : "network.threshold.notReached";
        Message reason = Message.of(key, capacity.quantity(), threshold.quantity());
        result.set(outcome, reached, Finding.stated(question, threshold.clause(), yesOrNo(reached), List.of(reason)));
        return reached;
    }
}

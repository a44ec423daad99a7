package pl.tariffworkbench.domain.network;

import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.rule.Finding;
import pl.tariffworkbench.domain.rule.OutcomeBuilder;
import pl.tariffworkbench.domain.rule.Result;
import pl.tariffworkbench.domain.value.Message;

/** Tests whether a capacity reaches the threshold from which a duty applies, and reports the answer as a finding. */
final class CapacityReachesDutyFinding {

    private CapacityReachesDutyFinding() {}

    /** Whether a contracted capacity is at least the one from which a duty applies. */
    static boolean reportReached(
            Result<Boolean> result, Message question, Input capacity, Figure threshold, OutcomeBuilder outcome) {
        boolean reached = !threshold.exceeds(capacity);
        String key = reached ? "network.threshold.reached" : "network.threshold.notReached";
        Message reason = Message.of(key, capacity.quantity(), threshold.quantity());
        result.set(outcome, reached, Finding.stated(question, threshold.clause(), Message.yesOrNo(reached), reason));
        return reached;
    }
}

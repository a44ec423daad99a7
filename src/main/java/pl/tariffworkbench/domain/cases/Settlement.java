package pl.tariffworkbench.domain.cases;

import java.util.List;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.value.Message;

/** An item with its outcome. */
public record Settlement(Item item, Outcome outcome) {

    /** How the outcome departs from what the item expects; empty if it expects nothing. */
    public List<Message> differences() {
        return item.expect() == null ? List.of() : item.expect().differences(outcome);
    }

    /** False if the outcome is unlike the expectation, or is a refusal that was not expected. */
    public boolean isAsExpected() {
        return item.expect() == null
                ? outcome.whyRefused().isEmpty()
                : differences().isEmpty();
    }
}

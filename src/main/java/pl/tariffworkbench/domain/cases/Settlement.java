package pl.tariffworkbench.domain.cases;

import java.util.List;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.value.Message;

/** An item with its outcome. */
public record Settlement(Item item, Outcome outcome) {

    /** The differences from the item's expected outcome; empty if it has none. */
    public List<Message> differences() {
        return item.expect() == null ? List.of() : item.expect().differences(outcome);
    }

    /** False if the outcome differs from the expected one, or is a refusal that was not expected. */
    public boolean isAsExpected() {
        return item.expect() == null
                ? outcome.whyRefused().isEmpty()
                : differences().isEmpty();
    }
}

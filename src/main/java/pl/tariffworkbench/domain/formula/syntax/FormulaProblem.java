package pl.tariffworkbench.domain.formula.syntax;

import pl.tariffworkbench.domain.value.Message;

/** What is wrong with a formula, and where. */
public record FormulaProblem(TextSpan span, Message message) {

    /** The message with the position before it, for a reader who cannot see the place marked. */
    public Message located() {
        return Message.of("formula.error.at", span.start() + 1, message);
    }
}

package pl.tariffworkbench.io.cells;

import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.text.parse.Parsed;

/** Thrown when a cell cannot be read. The reason names the cause and the remedy. */
public final class UnreadableCellException extends Exception {

    private final Message reason;

    public UnreadableCellException(Message reason) {
        // An expected outcome, so no stack trace is collected.
        super(reason.toString(), null, false, false);
        this.reason = reason;
    }

    public UnreadableCellException(String key, Object... arguments) {
        this(Message.of(key, arguments));
    }

    public Message reason() {
        return reason;
    }

    public static <T> T orThrow(Parsed<T> parsed) throws UnreadableCellException {
        if (parsed instanceof Parsed.Failure<T> failure) {
            throw new UnreadableCellException(failure.reason());
        }
        return parsed.found().orElseThrow();
    }
}

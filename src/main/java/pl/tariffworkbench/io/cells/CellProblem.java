package pl.tariffworkbench.io.cells;

import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.text.parse.Parsed;

/** A cell cannot be read. The reason names the cause and the remedy. */
public final class CellProblem extends Exception {

    private final Message reason;

    public CellProblem(Message reason) {
        // An expected outcome, so no stack trace is collected.
        super(reason.key(), null, false, false);
        this.reason = reason;
    }

    public CellProblem(String key, Object... arguments) {
        this(Message.of(key, arguments));
    }

    public Message reason() {
        return reason;
    }

    public static <T> T unless(Parsed<T> parsed) throws CellProblem {
        if (parsed instanceof Parsed.Failure<T> failure) {
            throw new CellProblem(failure.reason());
        }
        return parsed.found().orElseThrow();
    }
}

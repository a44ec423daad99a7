package pl.tariffworkbench.domain.value;

import java.util.Optional;
import java.util.function.Supplier;

/** Carries a refusal out of a rule. The calculator turns it back into a value. */
public final class RefusalException extends RuntimeException {

    private final Refusal refusal;

    public RefusalException(String clause, String field, Message message) {
        this(new Refusal(clause, field, message));
    }

    public RefusalException(Refusal refusal) {
        // An expected outcome, so no stack trace is collected.
        super(refusal.field() + ": " + refusal.message(), null, false, false);
        this.refusal = refusal;
    }

    /**
     * Runs the supplier and returns its result; empty if it throws a refusal, as it may while other inputs are
     * half-typed.
     */
    public static <T> Optional<T> attempt(Supplier<T> reading) {
        try {
            return Optional.of(reading.get());
        } catch (RefusalException refused) {
            return Optional.empty();
        }
    }

    public Refusal refusal() {
        return refusal;
    }
}

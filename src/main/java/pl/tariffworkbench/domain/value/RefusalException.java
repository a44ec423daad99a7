package pl.tariffworkbench.domain.value;

/** Carries a refusal out of a rule. The calculator turns it back into a value. */
public final class RefusalException extends RuntimeException {

    private final Refusal refusal;

    public RefusalException(String clause, String field, Message message) {
        // An expected outcome, so no stack trace is collected.
        super(field + ": " + message, null, false, false);
        this.refusal = new Refusal(clause, field, message);
    }

    public Refusal refusal() {
        return refusal;
    }
}

package pl.tariffworkbench.domain.formula.syntax;

import pl.tariffworkbench.domain.value.Message;

/** Carries a problem out of the parser or the compiler. */
public final class FormulaException extends RuntimeException {

    private final transient FormulaProblem problem;

    public FormulaException(FormulaProblem problem) {
        // An expected outcome while the user types, so no stack trace is collected.
        super(problem.message().toString(), null, false, false);
        this.problem = problem;
    }

    public FormulaException(TextSpan span, String key, Object... arguments) {
        this(new FormulaProblem(span, Message.of(key, arguments)));
    }

    public FormulaProblem problem() {
        return problem;
    }
}

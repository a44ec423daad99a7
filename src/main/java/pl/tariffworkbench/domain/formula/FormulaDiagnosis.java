package pl.tariffworkbench.domain.formula;

import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.domain.formula.syntax.FormulaProblem;

/**
 * The error and the warnings found in a formula's expression or condition.
 *
 * @param error stops the formula from being worked out
 * @param doubts are probably mistakes, such as units that do not fit
 */
public record FormulaDiagnosis(Optional<FormulaProblem> error, List<FormulaProblem> doubts) {

    public static final FormulaDiagnosis SOUND = new FormulaDiagnosis(Optional.empty(), List.of());

    /** The error, else the first doubt. */
    public Optional<FormulaProblem> worst() {
        return error.or(() -> doubts.stream().findFirst());
    }
}

package pl.tariffworkbench.domain.network;

import pl.tariffworkbench.domain.calculation.Term;

/** Where a calorific value lies against the code's two limits (6.3.1–2, 6.4.1–2), from the lowest up. */
public enum CalorificValueVerdict {
    /** At the lower limit or below it. */
    LOW,
    /** Above the lower limit, but below the minimum. */
    REDUCED,
    WITHIN_LIMIT;

    public static CalorificValueVerdict of(Term measured, NetworkCode code) {
        if (!code.calorificMinimum().exceeds(measured)) {
            return WITHIN_LIMIT;
        }
        return measured.exceeds(code.calorificLowerLimit()) ? REDUCED : LOW;
    }
}

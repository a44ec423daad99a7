package pl.tariffworkbench.io.excel.cases;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pl.tariffworkbench.domain.calculation.Step;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.calculation.TermOperator;
import pl.tariffworkbench.domain.value.Rational;

/**
 * Adds guard digits to the roundings of a term. Excel computes in binary, so an exact half grosz may come out slightly
 * below it and round the wrong way. Rounding first to more places removes that error: {@code ROUND(ROUND(x,8),2)}. The
 * larger the numbers, the fewer places are reliable.
 */
final class ExcelRoundingGuardDigits {

    private static final int USUAL_PLACES = 8;
    private static final int USUAL_MARGIN = 6;

    /** A double has almost 16 digits, and a chain of operations spoils the last one or two. */
    private static final int SOUND_DIGITS = 14;

    private static final int MOST_PLACES = 15;
    private static final int SHORT_PLACES = 6;

    private final Map<Step, Double> sizes = new HashMap<>();

    /** The same calculation with a finer rounding inside each of its own. Steps are left as they are. */
    Term addedTo(Term term) {
        if (term instanceof Term.Rounded rounded) {
            Term guarded = addedTo(rounded.operand()).rounded(placesFor(rounded));
            return new Term.Rounded(guarded, rounded.places(), rounded.rounding());
        }
        if (term instanceof Term.Operation operation) {
            List<Term> operands = new ArrayList<>(operation.operands());
            operands.replaceAll(isExactTie(operation) ? this::withoutNoise : this::addedTo);
            return new Term.Operation(operation.operator(), operands);
        }
        return term;
    }

    /** Floating-point error can reverse a comparison only if its sides are equal. */
    private static boolean isExactTie(Term.Operation operation) {
        List<Term> sides = operation.operands();
        return operation.operator().isComparison()
                && sides.get(0).value().compareTo(sides.get(1).value()) == 0;
    }

    private Term withoutNoise(Term side) {
        return addedTo(side).rounded(Math.min(USUAL_PLACES, SOUND_DIGITS - wholeDigitsOf(side)));
    }

    private int wholeDigitsOf(Term term) {
        return (int) Math.log10(Math.max(1, Math.min(sizeOf(term), Long.MAX_VALUE))) + 1;
    }

    private int placesFor(Term.Rounded rounded) {
        int wanted = rounded.places().value().round(0).intValueExact();
        int wholeDigits = wholeDigitsOf(rounded.operand());
        int usual = Math.max(USUAL_PLACES, wanted + USUAL_MARGIN);
        int places = Math.max(wanted + 1, Math.min(usual, SOUND_DIGITS - wholeDigits));

        // A value that really is just below the half must not be rounded up to it.
        Rational exact = rounded.operand().value();
        while (places < MOST_PLACES && changesResult(exact, places, rounded)) {
            places++;
        }
        return places;
    }

    private static boolean changesResult(Rational exact, int places, Term.Rounded rounded) {
        if (exact.fitsIn(places)) {
            return false;
        }
        Term guarded = new Term.Constant(exact.round(places));
        return !new Term.Rounded(guarded, rounded.places(), rounded.rounding())
                .value()
                .equals(rounded.value());
    }

    /** How large the term would be if nothing in it cancelled out. Its floating-point error is in proportion to that. */
    private double sizeOf(Term term) {
        if (term instanceof Step step) {
            if (!sizes.containsKey(step)) {
                sizes.put(step, sizeOf(step.definition()));
            }
            return requireNonNull(sizes.get(step));
        }
        if (!(term instanceof Term.Operation operation)) {
            return magnitude(term);
        }
        List<Term> operands = operation.operands();
        double size = sizeOf(operands.get(0));
        for (Term operand : operands.subList(1, operands.size())) {
            size = switch (operation.operator()) {
                case PRODUCT -> size * sizeOf(operand);
                case QUOTIENT -> size / magnitude(operand);
                case POWER -> Math.pow(size, magnitude(operand));
                case MINIMUM, MAXIMUM -> Math.max(size, sizeOf(operand));
                default -> size + sizeOf(operand);
            };
        }
        return operation.operator() == TermOperator.PERCENT ? size / 100 : size;
    }

    private static double magnitude(Term term) {
        return Math.abs(decimalOf(term.value()).doubleValue());
    }

    /** Most values are short decimals, and are spared a long division. */
    static BigDecimal decimalOf(Rational value) {
        return value.fitsIn(SHORT_PLACES) ? value.round(SHORT_PLACES) : value.approximate();
    }
}

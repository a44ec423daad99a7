package pl.tariffworkbench.analysis.goalseek;

import java.util.List;
import java.util.function.BiConsumer;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.Term;

/** The partial derivatives (slopes) of a working with respect to its tariff figures. Roundings are ignored. */
final class FigureDerivatives {
    private FigureDerivatives() {}

    /** Passes the slope of each occurrence of a figure, times the weight, to the consumer. */
    static void collect(Term term, double weight, BiConsumer<Figure, Double> slopes) {
        if (weight == 0) {
            return;
        }
        if (term instanceof Figure figure) {
            slopes.accept(figure, weight);
        } else if (term instanceof Term.Operation operation) {
            for (int operand = 0; operand < operation.operands().size(); operand++) {
                if (!(operation.operands().get(operand) instanceof Term.Constant)) {
                    collect(operation.operands().get(operand), weight * partial(operation, operand), slopes);
                }
            }
        } else if (!term.operands().isEmpty()) {
            // A named step or a rounding has the slope of its first operand.
            collect(term.operands().get(0), weight, slopes);
        }
    }

    private static double partial(Term.Operation operation, int operand) {
        List<Term> operands = operation.operands();
        return switch (operation.operator()) {
            case SUM -> 1;
            case DIFFERENCE -> operand == 0 ? 1 : -1;
            case NEGATION -> -1;
            case PERCENT -> 0.01;
            case ABSOLUTE -> operands.get(0).value().signum();
            case PRODUCT -> productWithout(operands, operand);
            case QUOTIENT ->
                operand == 0 ? 1 / productWithout(operands, 0) : -number(operation) / number(operands.get(operand));
            // The exponent is a whole number, and has no slope.
            case POWER -> operand == 0 ? slopeOfPower(number(operands.get(0)), number(operands.get(1))) : 0;
            case MINIMUM, MAXIMUM ->
                operand == operands.stream().map(Term::value).toList().indexOf(operation.value()) ? 1 : 0;
            case IF -> operand == branchTaken(operands.get(0)) ? 1 : 0;
            case EQUAL, NOT_EQUAL, LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL, AND, OR, NOT -> 0;
        };
    }

    private static int branchTaken(Term condition) {
        return condition.isPositive() ? 1 : 2;
    }

    private static double slopeOfPower(double base, double exponent) {
        return exponent == 0 ? 0 : exponent * Math.pow(base, exponent - 1);
    }

    private static double productWithout(List<Term> operands, int left) {
        double product = 1;
        for (int operand = 0; operand < operands.size(); operand++) {
            product *= operand == left ? 1 : number(operands.get(operand));
        }
        return product;
    }

    private static double number(Term term) {
        return term.value().round(12).doubleValue();
    }
}

package pl.tariffworkbench.domain.calculation;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.domain.value.Rational;
import pl.tariffworkbench.domain.value.Unit;

/**
 * A node of a calculation. The code that builds one follows the clause's formula: {@code
 * rate.times(packages).times(coefficient)}.
 */
public sealed interface Term permits Term.Symbolic, Term.Constant, Term.Operation, Term.Rounded {

    Term ZERO = constant(0);
    Term ONE = constant(1);

    /** The exact value. */
    Rational value();

    List<Term> operands();

    /** A number that belongs to the arithmetic, such as the 7 days of a week. Never a tariff figure. */
    static Term constant(long number) {
        return new Constant(BigDecimal.valueOf(number));
    }

    /** The sum of any number of terms; zero if there are none. */
    static Term sum(Collection<? extends Term> terms) {
        return switch (terms.size()) {
            case 0 -> ZERO;
            case 1 -> terms.iterator().next();
            default -> new Operation(TermOperator.SUM, List.copyOf(terms));
        };
    }

    /** The sum of a term for each item. */
    static <T> Term sum(Collection<T> items, Function<T, Term> termOf) {
        return sum(items.stream().map(termOf).toList());
    }

    default Term plus(Term other) {
        return chain(TermOperator.SUM, other);
    }

    default Term minus(Term other) {
        return new Operation(TermOperator.DIFFERENCE, List.of(this, other));
    }

    default Term times(Term other) {
        return chain(TermOperator.PRODUCT, other);
    }

    /** This term as a percentage: 27 becomes 27%, which is 0.27. */
    default Term percent() {
        return new Operation(TermOperator.PERCENT, List.of(this));
    }

    default Term dividedBy(Term other) {
        return new Operation(TermOperator.QUOTIENT, List.of(this, other));
    }

    default Term min(Term other) {
        return chain(TermOperator.MINIMUM, other);
    }

    default Term max(Term other) {
        return chain(TermOperator.MAXIMUM, other);
    }

    default Term negate() {
        return new Operation(TermOperator.NEGATION, List.of(this));
    }

    default Term abs() {
        return new Operation(TermOperator.ABSOLUTE, List.of(this));
    }

    /** Rounds half away from zero. */
    default Term rounded(int places) {
        return rounded(constant(places));
    }

    /** Rounds to a number of places that is itself a tariff figure. */
    default Term rounded(Term places) {
        return new Rounded(this, places, Rounding.NEAREST);
    }

    default Term roundedDown(int places) {
        return new Rounded(this, constant(places), Rounding.DOWN);
    }

    default Term roundedUp(int places) {
        return new Rounded(this, constant(places), Rounding.UP);
    }

    /** Gives the term a symbol, so that an explanation shows it as a step of its own. */
    default Step named(String symbol, Unit unit, Phrase meaning) {
        return new Step(symbol, unit, meaning, this, false);
    }

    /** The same, with the meaning given by the key and the arguments of its message. */
    default Step named(String symbol, Unit unit, String meaningKey, Object... arguments) {
        return named(symbol, unit, Message.of(meaningKey, arguments));
    }

    default boolean exceeds(Term other) {
        return value().compareTo(other.value()) > 0;
    }

    default boolean isPositive() {
        return value().signum() > 0;
    }

    private Term chain(TermOperator operator, Term other) {
        if (this instanceof Operation same && same.operator() == operator) {
            Term[] longer = same.operands().toArray(new Term[same.operands().size() + 1]);
            longer[longer.length - 1] = other;
            return new Operation(operator, List.of(longer));
        }
        return new Operation(operator, List.of(this, other));
    }

    /** A term that formulas show by its symbol. */
    sealed interface Symbolic extends Term permits Input, Figure, CalendarOrCountFact, Step {

        String symbol();

        Unit unit();

        Phrase meaning();

        @Override
        default List<Term> operands() {
            return List.of();
        }

        default Quantity quantity() {
            return new Quantity(value(), unit());
        }
    }

    record Constant(BigDecimal number) implements Term {
        @Override
        public Rational value() {
            return Rational.of(number);
        }

        @Override
        public List<Term> operands() {
            return List.of();
        }
    }

    record Operation(TermOperator operator, List<Term> operands) implements Term {
        public Operation {
            operands = List.copyOf(operands);
        }

        @Override
        public Rational value() {
            return operator.apply(operands);
        }
    }

    record Rounded(Term operand, Term places, Rounding rounding) implements Term {
        @Override
        public Rational value() {
            return Rational.of(operand.value().round(places.value().round(0).intValueExact(), rounding.mode()));
        }

        @Override
        public List<Term> operands() {
            return List.of(operand, places);
        }
    }
}

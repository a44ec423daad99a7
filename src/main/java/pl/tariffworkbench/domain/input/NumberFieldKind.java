package pl.tariffworkbench.domain.input;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.value.InputSanityLimits;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Rational;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.domain.value.Value;

/**
 * The kind of a field that holds a number, which is read as an {@link Input} term. Start from {@link #nonNegative},
 * {@link #positive} or {@link #signed}.
 *
 * @param unit may depend on the version or on other fields
 */
public record NumberFieldKind(
        String symbol,
        Function<Inputs, Unit> unit,
        Sign sign,
        boolean wholeOnly,
        @Nullable BigDecimal most) implements FieldKind<Input> {

    public enum Sign {
        ANY,
        NON_NEGATIVE,
        POSITIVE
    }

    public static NumberFieldKind nonNegative(String symbol, Unit unit) {
        return new NumberFieldKind(symbol, inputs -> unit, Sign.NON_NEGATIVE, false, null);
    }

    public static NumberFieldKind positive(String symbol, Unit unit) {
        return new NumberFieldKind(symbol, inputs -> unit, Sign.POSITIVE, false, null);
    }

    public static NumberFieldKind signed(String symbol, Unit unit) {
        return new NumberFieldKind(symbol, inputs -> unit, Sign.ANY, false, null);
    }

    public NumberFieldKind whole() {
        return new NumberFieldKind(symbol, unit, sign, true, most);
    }

    public NumberFieldKind atMost(long limit) {
        return new NumberFieldKind(symbol, unit, sign, wholeOnly, BigDecimal.valueOf(limit));
    }

    public NumberFieldKind unitFrom(Function<Inputs, Unit> dependentUnit) {
        return new NumberFieldKind(symbol, dependentUnit, sign, wholeOnly, most);
    }

    @Override
    public Input read(Value value, InputLocation place) {
        if (!(value instanceof Value.Numeric numeric)) {
            throw place.unreadable(value, Message.of("core.expected.number"));
        }
        BigDecimal number = numeric.number();
        Optional<Message> problem = problemWith(number);
        if (problem.isPresent()) {
            throw place.refusal("", problem.get());
        }
        return new Input(place.path(), symbol, number, unit.apply(place.siblings()), place.label());
    }

    /** What is wrong with a number, if anything. */
    public Optional<Message> problemWith(BigDecimal number) {
        if (!InputSanityLimits.allow(number)) {
            return Optional.of(InputSanityLimits.tooManyDigits());
        }
        if (sign == Sign.POSITIVE && number.signum() <= 0) {
            return Optional.of(Message.of("core.input.notPositive", number));
        }
        if (sign == Sign.NON_NEGATIVE && number.signum() < 0) {
            return Optional.of(Message.of("core.input.negative", number));
        }
        if (wholeOnly && !Rational.of(number).fitsIn(0)) {
            return Optional.of(Message.of("core.input.notWhole", number));
        }
        if (most != null && number.compareTo(most) > 0) {
            return Optional.of(Message.of("core.input.tooLarge", number, most));
        }
        return Optional.empty();
    }
}

package pl.tariffworkbench.text.parse;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.value.Decimals;
import pl.tariffworkbench.domain.value.InputSanityLimits;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Rational;
import pl.tariffworkbench.domain.value.RefusalException;

/** Works out a typed sum such as {@code 5.04*1.1} or {@code (884+16)*105%}, exactly. */
public final class ArithmeticParser {

    private static final int LONGEST = 200;
    private static final int MOST_PLACES = 10;
    private static final Pattern TOKEN = Pattern.compile("[0-9][0-9., ]*|\\S");

    private final Deque<String> tokens = new ArrayDeque<>();
    private final NumberParser numbers;

    private ArithmeticParser(String text, NumberParser numbers) {
        this.numbers = numbers;
        TOKEN.matcher(text).results().map(MatchResult::group).forEach(tokens::add);
    }

    /** A result whose decimals never end is refused, since only the user knows how the tariff rounds it. */
    public static Parsed<BigDecimal> parse(String text, NumberParser numbers) {
        try {
            ArithmeticParser parser = new ArithmeticParser(text, numbers);
            if (text.length() > LONGEST) {
                throw unreadable();
            }
            Rational value = parser.sum().value();
            if (!parser.tokens.isEmpty()) {
                throw unreadable();
            }
            if (!value.fitsIn(MOST_PLACES)) {
                return Parsed.failure(Message.of("paste.sum.endless", value.round(MOST_PLACES)));
            }
            BigDecimal result = Decimals.withoutTrailingZeros(value.round(MOST_PLACES));
            return InputSanityLimits.allow(result)
                    ? Parsed.of(result)
                    : Parsed.failure(InputSanityLimits.tooManyDigits());
        } catch (RefusalException refused) {
            return Parsed.failure(refused.refusal().message());
        }
    }

    private Term sum() {
        Term total = product();
        while (nextIs("+", "-", "−")) {
            total = tokens.pop().equals("+") ? total.plus(product()) : total.minus(product());
        }
        return total;
    }

    private Term product() {
        Term product = factor();
        while (nextIs("*", "×", "/")) {
            boolean divides = tokens.pop().equals("/");
            Term factor = factor();
            if (divides && factor.value().signum() == 0) {
                throw new RefusalException("", "", Message.of("paste.sum.byZero"));
            }
            product = divides ? product.dividedBy(factor) : product.times(factor);
        }
        return product;
    }

    private Term factor() {
        if (take("-", "−")) {
            return factor().negate();
        }
        Term value = take("(") ? bracketed() : number();
        return take("%") ? value.percent() : value;
    }

    private Term bracketed() {
        Term value = sum();
        if (!take(")")) {
            throw unreadable();
        }
        return value;
    }

    private Term number() {
        if (tokens.isEmpty() || !Character.isDigit(tokens.element().charAt(0))) {
            throw unreadable();
        }
        Parsed<BigDecimal> number = numbers.parse(tokens.pop());
        return new Term.Constant(number.found()
                .orElseThrow(() -> new RefusalException("", "", number.problem().orElseThrow())));
    }

    private boolean nextIs(String... signs) {
        return Arrays.asList(signs).contains(tokens.peek());
    }

    private boolean take(String... signs) {
        boolean found = nextIs(signs);
        if (found) {
            tokens.pop();
        }
        return found;
    }

    private static RefusalException unreadable() {
        return new RefusalException("", "", Message.of("paste.sum.unreadable"));
    }
}

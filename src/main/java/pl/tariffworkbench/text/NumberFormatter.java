package pl.tariffworkbench.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import pl.tariffworkbench.domain.value.InputSanityLimits;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Rational;

/**
 * Writes numbers. Both languages set thousands apart with a space, so a figure copied from the screen into a field can
 * never be taken for a decimal.
 */
public record NumberFormatter(Language language) {

    public static final char NO_BREAK_SPACE = '\u00A0';

    private static final int DIGITS_IN_GROUP = 3;

    /** Tariffs print at most this many places; zeros beyond them come from multiplying. */
    private static final int PRINTED_PLACES = 4;

    private static final int MOST_EXACT_PLACES = 10;
    private static final int CUT_PLACES = 6;

    /** Writes a number with the decimal places that it has: 1.50 stays 1.50. */
    public String of(BigDecimal number) {
        if (!InputSanityLimits.allow(number) && Math.abs((long) number.scale()) > InputSanityLimits.DECIMAL_PLACES) {
            return number.toString();
        }
        String digits = number.abs().toPlainString();
        int point = digits.indexOf('.');
        int wholeDigits = point < 0 ? digits.length() : point;

        StringBuilder text = new StringBuilder(number.signum() < 0 ? "−" : "");
        for (int i = 0; i < digits.length(); i++) {
            if (i > 0 && i < wholeDigits && (wholeDigits - i) % DIGITS_IN_GROUP == 0) {
                text.append(NO_BREAK_SPACE);
            }
            text.append(i == point ? language.decimalMark() : digits.charAt(i));
        }
        return text.toString();
    }

    /** Without the currency, for a column that names it. */
    public String of(Money amount) {
        return of(amount.zloty());
    }

    /** Writes a number exactly if it has few decimal places. Otherwise it is cut short and ends with an ellipsis. */
    public String of(Rational number) {
        if (!number.fitsIn(MOST_EXACT_PLACES)) {
            return of(number.round(CUT_PLACES, RoundingMode.DOWN)) + "…";
        }
        BigDecimal exact = number.approximate();
        return of(exact.scale() > PRINTED_PLACES ? exact.stripTrailingZeros() : exact);
    }

    /** Złoty: two places, or more where an amount is not rounded yet. */
    public String amount(Rational amount) {
        return amount.fitsIn(Money.PLACES) ? of(amount.round(Money.PLACES)) : of(amount);
    }

    /** With a plus where it is above zero, for differences. */
    public String signed(BigDecimal number) {
        return (number.signum() > 0 ? "+" : "") + of(number);
    }

    public String signed(Money difference) {
        return signed(difference.zloty());
    }
}

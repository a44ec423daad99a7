package pl.tariffworkbench.domain.value;

import java.math.BigDecimal;

/** Bounds far above real use. They keep a typing mistake from hanging the program. */
public final class InputSanityLimits {

    public static final int WHOLE_DIGITS = 15;
    public static final int DECIMAL_PLACES = 20;
    public static final int FIRST_YEAR = 1990;
    public static final int LAST_YEAR = 2100;

    /** Rows of one table of inputs: more than five years of hours. */
    public static final int ROWS = 50_000;

    private InputSanityLimits() {}

    /**
     * Whether a number has few enough digits. Safe on any number: {@code 1e999999999} is judged by its exponent and
     * never expanded.
     */
    public static boolean allow(BigDecimal number) {
        return (long) number.precision() - number.scale() <= WHOLE_DIGITS && number.scale() <= DECIMAL_PLACES;
    }

    public static boolean allowYear(int year) {
        return year >= FIRST_YEAR && year <= LAST_YEAR;
    }

    public static Message tooManyDigits() {
        return Message.of("core.limit.digits", WHOLE_DIGITS, DECIMAL_PLACES);
    }

    public static Message yearOutOfRange() {
        return Message.of("core.limit.year", String.valueOf(FIRST_YEAR), String.valueOf(LAST_YEAR));
    }
}

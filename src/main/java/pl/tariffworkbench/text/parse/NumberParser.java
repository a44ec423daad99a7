package pl.tariffworkbench.text.parse;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pl.tariffworkbench.domain.value.InputSanityLimits;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.text.Language;

/**
 * Parses every typed number. It takes {@code 1 234,5}, {@code 1234.5}, {@code 1,234.5} and {@code 1.234,5}, and either
 * consumes the whole text or refuses it.
 */
public final class NumberParser {

    private static final int LONGEST = 60;
    private static final Pattern SHAPE = Pattern.compile("([+-]?)([0-9., ]*[0-9][.,]?)");

    /** One mark before exactly three digits could set off either thousands or decimals. */
    private static final Pattern TWO_READINGS = Pattern.compile("[1-9][0-9]{0,2}[.,][0-9]{3}");

    private static final Pattern GROUPED = Pattern.compile("[1-9][0-9]{0,2}([., ])[0-9]{3}(\\1[0-9]{3})*");
    private static final Pattern DIGITS = Pattern.compile("[0-9]*");

    private final String decimalMarks;

    /** {@code decimalMarks} lists the marks known to be decimal ones, which decides a text such as {@code 1,234}. */
    public NumberParser(String decimalMarks) {
        this.decimalMarks = decimalMarks;
    }

    /** For typing. A dot always marks decimals, since the numeric keypad may give one in a comma locale. */
    public static NumberParser forTyping(Language language) {
        return new NumberParser("." + language.decimalMark());
    }

    public Parsed<BigDecimal> parse(String typed) {
        String text = typed.replaceAll("[\\u00A0\\u202F\\u2009]", " ")
                .replaceAll("[\\u2212\\u2013]", "-")
                .strip();
        if (text.length() > LONGEST) {
            return Parsed.failure(InputSanityLimits.tooManyDigits());
        }
        Matcher shape = SHAPE.matcher(text);
        if (!shape.matches()) {
            return notNumber(text);
        }

        String body = shape.group(2).strip();
        int mark = decimalMarkIn(body);
        if (TWO_READINGS.matcher(body).matches() && decimalMarks.indexOf(body.charAt(mark)) < 0) {
            return Parsed.failure(Message.of(
                    "core.number.ambiguous", text, body.replaceAll("[.,]", ""), body.replace(',', '.') + "0"));
        }

        String whole = mark < 0 ? body : body.substring(0, mark);
        String fraction = mark < 0 ? "" : body.substring(mark + 1);
        if (!(DIGITS.matcher(whole).matches() || GROUPED.matcher(whole).matches())
                || !DIGITS.matcher(fraction).matches()) {
            return notNumber(text);
        }
        BigDecimal number = new BigDecimal(shape.group(1) + whole.replaceAll("[., ]", "") + "." + fraction);
        return InputSanityLimits.allow(number) ? Parsed.of(number) : Parsed.failure(InputSanityLimits.tooManyDigits());
    }

    /** The last dot or comma marks the decimals, unless it repeats, as in {@code 1,234,567}. */
    private static int decimalMarkIn(String body) {
        int last = Math.max(body.lastIndexOf('.'), body.lastIndexOf(','));
        return last >= 0 && body.indexOf(body.charAt(last)) == last ? last : -1;
    }

    private static Parsed<BigDecimal> notNumber(String text) {
        return Parsed.failure(Message.of("core.number.unreadable", text));
    }
}

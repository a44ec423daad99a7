package pl.tariffworkbench.io.cells;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pl.tariffworkbench.domain.value.InputSanityLimits;
import pl.tariffworkbench.text.parse.NumberParser;

/** Reads one number as files write it, which adds exponents, brackets and apostrophes to what people type. */
final class FileNumberParser {

    private static final NumberParser UNAMBIGUOUS = new NumberParser("");
    private static final NumberParser ANY_MARK = new NumberParser(".,");
    private static final Pattern SHORT_WHOLE = Pattern.compile("\\d{1,15}");

    /** Most of a meter's numbers are like this, and need none of the parser's work. */
    private static final Pattern SHORT_DECIMAL = Pattern.compile("[1-9]\\d{0,14}[.,]\\d\\d?|0[.,]\\d{1,9}");

    private static final Pattern AMBIGUOUS = Pattern.compile("[-−–+(]? ?[1-9]\\d{0,2}[.,]\\d{3}\\)?");
    private static final Pattern EXPONENT = Pattern.compile("(-?\\d{1,20}(?:[.,]\\d{1,20})?)[eE]([-+]?\\d+)");
    private static final Pattern WITH_UNIT = Pattern.compile("(.*[\\d)]) ?([\\p{L}%°].*)");
    private static final int LONGEST = 80;
    private static final int LONGEST_EXPONENT = 4;

    /** From this many digits on, Excel shortens a number when it saves a CSV file. */
    private static final int SHORTENED_DIGITS = 12;

    private FileNumberParser() {}

    /** The unit written after a number; empty if there is none. */
    static String unitIn(String text) {
        if (text.length() > LONGEST || text.chars().allMatch(letter -> letter <= '9' && letter != '%')) {
            return "";
        }
        for (int start = 1; start < text.length(); start++) {
            if (WITH_UNIT.matcher(text).region(0, start + 1).matches()) {
                return HeadingAndUnitNormalizer.isUnit(text.substring(start)) ? text.substring(start) : "";
            }
        }
        return "";
    }

    static String withoutUnit(String text) {
        return text.substring(0, text.length() - unitIn(text).length()).strip();
    }

    /** Whether it has one mark before exactly three digits, which could separate either thousands or decimals. */
    static boolean isAmbiguous(String text) {
        return AMBIGUOUS.matcher(text).matches();
    }

    /** Whether it is a number under either decimal mark, with or without a unit. */
    static boolean looksLikeNumber(String written) {
        String text = withoutUnit(written);
        return isAmbiguous(text)
                || EXPONENT.matcher(text).matches()
                || ANY_MARK.parse(text).found().isPresent();
    }

    /** The decimal mark that a number shows: the one it has, or the opposite of its thousands separator. */
    static Optional<DecimalMark> markShownBy(String written) {
        String text = withoutUnit(written);
        int last = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
        if (last < 0 || UNAMBIGUOUS.parse(plain(text)).found().isEmpty()) {
            return Optional.empty();
        }
        boolean repeated = text.indexOf(text.charAt(last)) != last;
        return Optional.of((text.charAt(last) == ',') != repeated ? DecimalMark.COMMA : DecimalMark.DOT);
    }

    /** Reads an ambiguous number with the given decimal mark. */
    static BigDecimal read(String text, DecimalMark mark) throws UnreadableCellException {
        return UnreadableCellException.orThrow(
                ANY_MARK.parse(plain(text).replace(mark == DecimalMark.COMMA ? "." : ",", "")));
    }

    static BigDecimal read(String text) throws UnreadableCellException {
        if (SHORT_WHOLE.matcher(text).matches()) {
            return BigDecimal.valueOf(Long.parseLong(text));
        }
        if (SHORT_DECIMAL.matcher(text).matches()) {
            return new BigDecimal(text.replace(',', '.'));
        }
        Matcher scientific = EXPONENT.matcher(text);
        if (!scientific.matches()) {
            return UnreadableCellException.orThrow(UNAMBIGUOUS.parse(plain(text)));
        }
        if (scientific.group(2).length() > LONGEST_EXPONENT) {
            throw new UnreadableCellException(InputSanityLimits.tooManyDigits());
        }
        BigDecimal number = withinLimits(new BigDecimal(text.replace(',', '.')));
        if (number.scale() < 0 && number.precision() - number.scale() >= SHORTENED_DIGITS) {
            throw new UnreadableCellException("table.number.shortened", text);
        }
        return number.setScale(Math.max(0, number.scale()));
    }

    static BigDecimal withinLimits(BigDecimal number) throws UnreadableCellException {
        if (!InputSanityLimits.allow(number)) {
            throw new UnreadableCellException(InputSanityLimits.tooManyDigits());
        }
        return number;
    }

    private static String plain(String text) {
        String spaced = text.replace('\'', ' ').replace('’', ' ');
        return spaced.startsWith("(") && spaced.endsWith(")") ? "-" + spaced.substring(1, spaced.length() - 1) : spaced;
    }
}

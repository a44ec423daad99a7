package pl.tariffworkbench.text.parse;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pl.tariffworkbench.domain.value.LenientNameMatcher;
import pl.tariffworkbench.domain.value.Unit;

/**
 * A figure as people copy it from a tariff: a number, perhaps with a unit after it.
 *
 * @param number as it is written
 */
public record ParsedNumberAndUnit(String number, Optional<Unit> unit) {

    private static final Pattern NUMBER_AND_REST =
            Pattern.compile("([-+−]?[0-9][0-9.,\\s\\u00A0\\u202F]*)(.*)", Pattern.DOTALL);

    /** Empty unless the text is a number followed by nothing but a known unit. */
    public static Optional<ParsedNumberAndUnit> of(String text) {
        Matcher parts = NUMBER_AND_REST.matcher(text.strip());
        if (!parts.matches()) {
            return Optional.empty();
        }
        String number = parts.group(1).replaceAll("[\\u00A0\\u202F]", " ").strip();
        if (parts.group(2).isEmpty()) {
            return Optional.of(new ParsedNumberAndUnit(number, Optional.empty()));
        }
        return UnitParser.parse(parts.group(2)).map(unit -> new ParsedNumberAndUnit(number, Optional.of(unit)));
    }

    /** Whether the text is a number, with or without a unit. */
    public static boolean isNumber(String text) {
        return of(text).isPresent();
    }

    public static boolean isNumberOrBlankMark(String text) {
        return isNumber(text) || isBlankMark(text);
    }

    /** Publications print a dash or an x where a column does not apply. */
    public static boolean isBlankMark(String text) {
        return Set.of("-", "x", "×").contains(LenientNameMatcher.fold(text));
    }
}

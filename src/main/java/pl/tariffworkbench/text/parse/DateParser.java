package pl.tariffworkbench.text.parse;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pl.tariffworkbench.domain.value.InputSanityLimits;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.text.NumberFormatter;

/** Parses dates for fields, case files and imported tables. */
public final class DateParser {

    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})([-./])(\\d\\d?)\\2(\\d\\d?)");

    /** A spreadsheet that took 20180415 for a number may have added ".0". */
    private static final Pattern COMPACT = Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)(?:[.,]0+)?");

    private static final Pattern YEAR_LAST = Pattern.compile("(\\d\\d?)([-./]) ?(\\d\\d?)\\2 ?(\\d{4}|\\d\\d)");
    private static final Pattern DAY_THEN_NAME = Pattern.compile("(\\d\\d?)[-./ ]+(\\p{L}+)[-./, ]+(\\d{4}|\\d\\d)");
    private static final Pattern NAME_THEN_DAY = Pattern.compile("(\\p{L}+)\\.? (\\d\\d?),? (\\d{4})");
    private static final Pattern YEAR_WORD = Pattern.compile("(?<=\\d) ?(r\\.?|roku)$");
    private static final Pattern ENDS_IN_SHORT_YEAR = Pattern.compile("\\d\\d?\\D.*\\D\\d\\d");

    private DateParser() {}

    /**
     * Takes only what has one meaning: {@code 15/04/2018} but not {@code 03/04/2018}. The year needs four digits, or
     * {@code 15.04.20} would be a date while someone is still typing 2018.
     */
    public static Parsed<LocalDate> parse(String typed) {
        String text = plain(typed);
        if (ENDS_IN_SHORT_YEAR.matcher(text).matches()) {
            return unreadable(text);
        }

        Parsed<LocalDate> dayFirst = parseInOrder(text, true);
        Parsed<LocalDate> monthFirst = parseInOrder(text, false);
        if (dayFirst.found().isEmpty()) {
            return monthFirst.found().isPresent() ? monthFirst : dayFirst;
        }
        return monthFirst.found().isEmpty() || monthFirst.equals(dayFirst) ? dayFirst : unreadable(text);
    }

    /**
     * Parses a date in a table, whose other rows can tell the order of {@code 03/04/2018}. It also takes a year of two
     * digits. With dots the day always comes first.
     */
    public static Parsed<LocalDate> parseInOrder(String written, boolean dayFirst) {
        String text = plain(written);
        Matcher parts = YEAR_FIRST.matcher(text);
        if (parts.matches()) {
            return of(parts.group(1), Integer.parseInt(parts.group(3)), parts.group(4), text);
        }
        if (parts.usePattern(YEAR_LAST).matches()) {
            // In Poland 18-11-01 is as likely to begin with its year as to end with it.
            if (parts.group(2).equals("-") && parts.group(4).length() == 2) {
                return unreadable(text);
            }
            return dayFirst || parts.group(2).equals(".")
                    ? of(parts.group(4), Integer.parseInt(parts.group(3)), parts.group(1), text)
                    : of(parts.group(4), Integer.parseInt(parts.group(1)), parts.group(3), text);
        }
        if (parts.usePattern(COMPACT).matches()) {
            return of(parts.group(1), Integer.parseInt(parts.group(2)), parts.group(3), text);
        }
        if (parts.usePattern(DAY_THEN_NAME).matches()) {
            return of(parts.group(3), monthNamed(parts.group(2)), parts.group(1), text);
        }
        if (parts.usePattern(NAME_THEN_DAY).matches()) {
            return of(parts.group(3), monthNamed(parts.group(1)), parts.group(2), text);
        }
        return unreadable(text);
    }

    /** The text with plain spaces and dashes, and without the Polish "r." after a year. */
    static String plain(String typed) {
        String text = typed.replace(NumberFormatter.NO_BREAK_SPACE, ' ')
                .replace('–', '-')
                .replace('‑', '-')
                .replace('−', '-')
                .strip();
        return text.indexOf('r') < 0 ? text : YEAR_WORD.matcher(text).replaceFirst("");
    }

    /** Parses a year. Two digits stand for one of the hundred years from the first allowed year. */
    static int year(String digits) {
        int year = Integer.parseInt(digits);
        if (digits.length() > 2) {
            return year;
        }
        return year + (year >= InputSanityLimits.FIRST_YEAR % 100 ? 1900 : 2000);
    }

    /** A month's number from 1; 0 for an unknown name. */
    static int monthNamed(String name) {
        return MonthNames.find(name).map(Month::getValue).orElse(0);
    }

    /** Empty if there is no such day or time. */
    static <T> Optional<T> attempt(Supplier<T> reading) {
        try {
            return Optional.of(reading.get());
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    private static Parsed<LocalDate> of(String year, int month, String day, String text) {
        // Checked first, since an exception for each date in the wrong order would slow a large import.
        if (month < 1 || month > Month.DECEMBER.getValue()) {
            return unreadable(text);
        }
        Optional<LocalDate> date = attempt(() -> LocalDate.of(year(year), month, Integer.parseInt(day)));
        if (date.isEmpty()) {
            return unreadable(text);
        }
        return InputSanityLimits.allowYear(date.get().getYear())
                ? Parsed.of(date.get())
                : Parsed.failure(InputSanityLimits.yearOutOfRange());
    }

    private static Parsed<LocalDate> unreadable(String text) {
        return Parsed.failure(Message.of("core.date.unreadable", text));
    }
}

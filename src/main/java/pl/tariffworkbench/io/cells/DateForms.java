package pl.tariffworkbench.io.cells;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.value.Limits;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.io.cells.AmbiguityAnswers.DayOrder;
import pl.tariffworkbench.io.table.RawCell;
import pl.tariffworkbench.text.Language;
import pl.tariffworkbench.text.parse.DateParser;
import pl.tariffworkbench.text.parse.Parsed;

/** Reads days as files write them, which adds month names, short years and slashes to what people type. */
public final class DateForms {

    private static final Pattern DATE_AND_TIME =
            Pattern.compile("(.*?[\\d.])(?:,? |T)(\\d{1,2}[aA]?:\\d\\d.*)|(\\S*\\d) (\\d{1,2}[aA]?)");
    private static final Pattern YEAR_FIRST =
            Pattern.compile("(\\d{4})([-./]?)(\\d\\d)\\2(\\d\\d)(?:[.,]0+)?|\\d{4}([-./])\\d\\d?\\5\\d\\d?");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d\\d?)([-./]) ?(\\d\\d?)\\2 ?(\\d{4}|\\d\\d)");
    private static final Pattern DAY_THEN_NAME = Pattern.compile("(\\d\\d?)[-./ ]+(\\p{L}+)[-./, ]+(\\d{4}|\\d\\d)");
    private static final Pattern NAME_THEN_DAY = Pattern.compile("(\\p{L}+)\\.? (\\d\\d?),? (\\d{4})");
    private static final Pattern YEAR_WORD = Pattern.compile(" ?r\\.?$");
    private static final int MONTHS = 12;
    private static final int LONGEST = 50;

    /** The two parts of a cell. The time may be empty. */
    record Parts(String date, String time) {}

    /** Loaded only if some date has a month's name. */
    private static final class MonthNames {

        private static final List<String> ROMAN =
                List.of("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii");
        private static final Map<String, Integer> NUMBERS = numbers();

        private static Map<String, Integer> numbers() {
            Map<String, Integer> numbers = new HashMap<>();
            for (Month month : Month.values()) {
                numbers.put(ROMAN.get(month.getValue() - 1), month.getValue());
                for (Locale locale : List.of(Language.POLISH.locale(), Language.ENGLISH.locale(), Locale.ENGLISH)) {
                    for (TextStyle style : List.of(TextStyle.FULL, TextStyle.FULL_STANDALONE, TextStyle.SHORT)) {
                        numbers.put(Headings.fold(month.getDisplayName(style, locale)), month.getValue());
                    }
                }
            }
            return Map.copyOf(numbers);
        }
    }

    private DateForms() {}

    /** Whether a cell is written as a date, in either order of day and month. */
    public static boolean looksLikeDate(RawCell cell) {
        String date = split(cell.text()).date();
        return Stream.of(DayOrder.values())
                .anyMatch(order -> day(date, order).found().isPresent());
    }

    static Parts split(String typed) {
        if (typed.length() > LONGEST) {
            return new Parts(typed.substring(0, LONGEST) + "…", "");
        }
        String text = typed.replace('–', '-').replace('‑', '-').replace('−', '-');
        Matcher both = DATE_AND_TIME.matcher(text);
        int date = both.matches() ? (both.group(1) == null ? 3 : 1) : 0;
        return new Parts(
                YEAR_WORD.matcher(date == 0 ? text : both.group(date)).replaceFirst(""),
                date == 0 ? "" : both.group(date + 1));
    }

    /** The order that a date proves, by a number that cannot be a month. With dots the day always comes first. */
    static Optional<DayOrder> orderShownBy(String date) {
        Matcher parts = YEAR_LAST.matcher(date);
        if (!parts.matches() || parts.group(2).equals(".")) {
            return Optional.empty();
        }
        boolean firstIsDay = Integer.parseInt(parts.group(1)) > MONTHS;
        boolean secondIsDay = Integer.parseInt(parts.group(3)) > MONTHS;
        return firstIsDay == secondIsDay ? Optional.empty() : Optional.of(firstIsDay ? DayOrder.DMY : DayOrder.MDY);
    }

    static boolean needsOrder(String date) {
        Matcher parts = YEAR_LAST.matcher(date);
        return parts.matches()
                && !parts.group(2).equals(".")
                && day(date, DayOrder.DMY).found().isPresent()
                && day(date, DayOrder.MDY).found().isPresent()
                && !day(date, DayOrder.DMY).equals(day(date, DayOrder.MDY));
    }

    static Parsed<LocalDate> day(String text, DayOrder order) {
        Matcher parts = YEAR_FIRST.matcher(text);
        if (parts.matches()) {
            return parts.group(1) == null
                    ? DateParser.parse(text)
                    : of(parts.group(1), parts.group(3), parts.group(4), text);
        }
        if (parts.usePattern(YEAR_LAST).matches()) {
            // In Poland 18-11-01 is as likely to begin with its year as to end with it.
            if (parts.group(2).equals("-") && parts.group(4).length() == 2) {
                return unreadable(text);
            }
            boolean dayFirst = order == DayOrder.DMY || parts.group(2).equals(".");
            return of(parts.group(4), parts.group(dayFirst ? 3 : 1), parts.group(dayFirst ? 1 : 3), text);
        }
        if (parts.usePattern(DAY_THEN_NAME).matches()) {
            return of(parts.group(3), monthNamed(parts.group(2)), parts.group(1), text);
        }
        if (parts.usePattern(NAME_THEN_DAY).matches()) {
            return of(parts.group(3), monthNamed(parts.group(1)), parts.group(2), text);
        }
        return unreadable(text);
    }

    static Parsed<LocalDate> unreadable(String text) {
        return Parsed.failure(Message.of("core.date.unreadable", text));
    }

    private static String monthNamed(String name) {
        return String.valueOf(MonthNames.NUMBERS.getOrDefault(Headings.fold(name), 0));
    }

    private static Parsed<LocalDate> of(String year, String month, String day, String text) {
        String century = year.length() > 2 ? "" : Limits.FIRST_YEAR % 100 <= Integer.parseInt(year) ? "19" : "20";
        try {
            LocalDate date =
                    LocalDate.of(Integer.parseInt(century + year), Integer.parseInt(month), Integer.parseInt(day));
            return Limits.allowYear(date.getYear()) ? Parsed.of(date) : Parsed.failure(Limits.yearOutOfRange());
        } catch (DateTimeException e) {
            return unreadable(text);
        }
    }
}

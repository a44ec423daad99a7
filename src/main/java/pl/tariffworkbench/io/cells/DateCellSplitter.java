package pl.tariffworkbench.io.cells;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.TextStyle;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pl.tariffworkbench.io.table.RawCell;
import pl.tariffworkbench.text.Language;
import pl.tariffworkbench.text.parse.DateParser;
import pl.tariffworkbench.text.parse.Parsed;

/** Splits a cell into its date and time, and finds what a date shows about the order of day and month. */
public final class DateCellSplitter {

    private static final Pattern DATE_AND_TIME =
            Pattern.compile("(.*?[\\d.])(?:,? |T|_|,? godz\\.? ?)(\\d{1,2}[aA]?:\\d\\d.*)"
                    + "|(\\S*\\d),? (?:godz\\.? ?|[hH])?(\\d{1,2}[aA]?(?:\\.\\d\\d| ?- ?\\d{1,2})?)");
    private static final Pattern TIME_AND_DATE = Pattern.compile(
            "(?i)(?:godz\\.? ?)?(\\d{1,2}a?(?::\\d\\d[\\d:.a]*|\\.\\d\\d)(?: ?- ?\\d{1,2}:\\d\\d|\\+\\d\\d:?\\d\\d)?"
                    + "(?: ?(?:[ap]m|z|utc|gmt|ces?t))?)(?: Uhr)?,? (?:- )?(.{6,})");
    private static final Pattern COMPACT_WITH_TIME =
            Pattern.compile("((?:19|20)\\d{6})[ T_]?([0-2]\\d)(?:([0-5]\\d)([0-5]\\d)?)?(Z?)");
    private static final Pattern OUTER_WORD = Pattern.compile("^\\p{L}+\\.?,? |,? \\(?\\p{L}+\\.?\\)?$");
    private static final Set<String> WEEKDAYS = weekdays();
    private static final int LONGEST = 50;

    /** The two parts of a cell. The time may be empty. */
    record Parts(String date, String time) {}

    private DateCellSplitter() {}

    /** Whether a cell is written as a date, in either order of day and month. */
    public static boolean looksLikeDate(RawCell cell) {
        String date = split(cell.text()).date();
        return isDay(date, DayMonthOrder.DMY) || isDay(date, DayMonthOrder.MDY);
    }

    static Parts split(String written) {
        if (written.length() > LONGEST) {
            return new Parts(written.substring(0, LONGEST) + "…", "");
        }
        String text =
                withoutWeekday(written).replace('–', '-').replace('‑', '-').replace('−', '-');
        Matcher parts = TIME_AND_DATE.matcher(text);
        if (parts.matches()) {
            return new Parts(withoutWeekday(parts.group(2)), parts.group(1));
        }
        if (parts.usePattern(DATE_AND_TIME).matches()) {
            int date = parts.group(1) == null ? 3 : 1;
            return new Parts(parts.group(date), parts.group(date + 1));
        }
        if (parts.usePattern(COMPACT_WITH_TIME).matches()) {
            String minutes = parts.group(3) == null ? "" : ":" + parts.group(3);
            String seconds = parts.group(4) == null ? "" : ":" + parts.group(4);
            return new Parts(parts.group(1), parts.group(2) + minutes + seconds + parts.group(5));
        }
        return new Parts(text, "");
    }

    /** The order of day and month, if the date is valid in only one of them. */
    static Optional<DayMonthOrder> orderShownBy(String date) {
        if (!mayHaveEitherOrder(date)) {
            return Optional.empty();
        }
        boolean dayFirst = isDay(date, DayMonthOrder.DMY);
        return dayFirst == isDay(date, DayMonthOrder.MDY)
                ? Optional.empty()
                : Optional.of(dayFirst ? DayMonthOrder.DMY : DayMonthOrder.MDY);
    }

    static boolean needsOrder(String date) {
        return mayHaveEitherOrder(date)
                && isDay(date, DayMonthOrder.DMY)
                && isDay(date, DayMonthOrder.MDY)
                && !day(date, DayMonthOrder.DMY).equals(day(date, DayMonthOrder.MDY));
    }

    static Parsed<LocalDate> day(String text, DayMonthOrder order) {
        return DateParser.parseInOrder(text, order == DayMonthOrder.DMY);
    }

    private static String withoutWeekday(String text) {
        if (text.isEmpty()
                || (Character.isDigit(text.charAt(0)) && Character.isDigit(text.charAt(text.length() - 1)))) {
            return text;
        }
        return OUTER_WORD.matcher(text).replaceAll(word -> WEEKDAYS.contains(lettersOf(word.group())) ? "" : "$0");
    }

    private static Set<String> weekdays() {
        Set<String> names =
                new HashSet<>(Set.of("pn", "cz", "pi", "sb", "so", "nd", "ndz", "sro", "wto", "pia", "nie"));
        for (DayOfWeek day : DayOfWeek.values()) {
            for (Language language : Language.values()) {
                names.add(lettersOf(day.getDisplayName(TextStyle.FULL, language.locale())));
                names.add(lettersOf(day.getDisplayName(TextStyle.SHORT, language.locale())));
            }
        }
        return Set.copyOf(names);
    }

    private static String lettersOf(String word) {
        return HeadingAndUnitNormalizer.fold(word.replaceAll("\\P{L}", ""));
    }

    private static boolean isDay(String text, DayMonthOrder order) {
        return day(text, order).found().isPresent();
    }

    /** A quick test that spares most dates a second parsing: one or two digits, then a slash or a dash. */
    private static boolean mayHaveEitherOrder(String date) {
        return date.length() > 2 && ("/-".indexOf(date.charAt(1)) >= 0 || "/-".indexOf(date.charAt(2)) >= 0);
    }
}

package pl.tariffworkbench.io.series.layout;

import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.Month;
import java.time.Period;
import java.time.temporal.IsoFields;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pl.tariffworkbench.io.cells.ClockTime;
import pl.tariffworkbench.io.cells.DateCellSplitter;
import pl.tariffworkbench.io.table.RawCell;
import pl.tariffworkbench.text.parse.MonthAndDateTimeParser;
import pl.tariffworkbench.text.parse.MonthNames;

/** Recognises cells that hold a date, month, year, period or time of day. */
public final class TimeCellPatterns {

    private static final Pattern DATE_NUMBER = Pattern.compile("[34]\\d{4}([.,]\\d+)?");
    private static final Pattern SMALL_NUMBER = Pattern.compile("\\d\\d?");
    private static final Pattern YEAR = Pattern.compile("(19|20)\\d\\d");
    private static final Pattern COMPACT_MONTH = Pattern.compile("(19|20)\\d\\d(0[1-9]|1[0-2])");

    /** Seconds or milliseconds since 1970, for the years 2001 to 2033. */
    private static final Pattern UNIX_TIME = Pattern.compile("(1\\d{9})(?:\\d{3}|[.,]\\d+)?");

    private static final List<Pattern> QUARTERS = Stream.of(
                    "(?<year>\\d{4})[-/ ]?(?:q|kw?\\.? ?)(?<quarter>[1-4])",
                    "(?:q|kw\\.? ?)(?<quarter>[1-4])[-/ ](?<year>\\d{4})",
                    "(?<quarter>[1-4]|i{1,3}|iv) ?(?:q|kw\\.?|kwartał)[-/ ]?(?<year>\\d{4})(?: r\\.)?")
            .map(form -> Pattern.compile(form, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE))
            .toList();
    private static final Pattern WEEK = Pattern.compile("(\\d{4})-?W(0[1-9]|[1-4]\\d|5[0-3])");
    private static final Pattern PERIOD_BREAK = Pattern.compile(" ?(?:[-–—/]|\\.\\.| do | to ) ?");
    private static final int SHORTEST_PERIOD = 15;
    private static final int LONGEST_PERIOD = 80;

    private TimeCellPatterns() {}

    static boolean isAnyTime(RawCell cell) {
        return DateCellSplitter.looksLikeDate(cell)
                || isMonth(cell)
                || period(cell).isPresent();
    }

    /** Whether it is a spreadsheet's serial date, which shows when a date has lost its format. */
    static boolean isDateNumber(RawCell cell) {
        return DATE_NUMBER.matcher(cell.text()).matches();
    }

    public static boolean isMonth(RawCell cell) {
        return !DateCellSplitter.looksLikeDate(cell)
                && MonthAndDateTimeParser.month(cell.text()).found().isPresent();
    }

    static boolean isCompactMonth(RawCell cell) {
        return COMPACT_MONTH.matcher(cell.text()).matches();
    }

    static boolean isTimeOfDay(RawCell cell) {
        return ClockTime.parse(cell.text()).isPresent();
    }

    /** One or two digits, which may be a month, a day, an hour or a minute. */
    static boolean isSmallNumber(RawCell cell) {
        return SMALL_NUMBER.matcher(cell.text()).matches();
    }

    static boolean isYear(RawCell cell) {
        return YEAR.matcher(cell.text()).matches();
    }

    static boolean isMonthName(RawCell cell) {
        return MonthNames.find(cell.text()).isPresent();
    }

    static Optional<Instant> unixTime(RawCell cell) {
        Matcher parts = UNIX_TIME.matcher(cell.text());
        return parts.matches() ? Optional.of(Instant.ofEpochSecond(Long.parseLong(parts.group(1)))) : Optional.empty();
    }

    static Optional<List<RawCell>> year(RawCell cell) {
        return Optional.of(cell)
                .filter(TimeCellPatterns::isYear)
                .map(year -> endsOf(LocalDate.of(Integer.parseInt(year.text()), 1, 1), Period.ofYears(1)));
    }

    /** The two ends of a text such as "01.01.2013 – 31.01.2013", "2013-Q1" or "2013-W02". */
    static Optional<List<RawCell>> period(RawCell cell) {
        return quarter(cell.text()).or(() -> week(cell.text())).or(() -> twoDates(cell));
    }

    private static Optional<List<RawCell>> quarter(String text) {
        return QUARTERS.stream()
                .map(form -> form.matcher(text))
                .filter(Matcher::matches)
                .findFirst()
                .map(parts -> {
                    String written = parts.group("quarter");
                    int quarter =
                            MonthNames.find(written).map(Month::getValue).orElseGet(() -> Integer.parseInt(written));
                    LocalDate first = LocalDate.of(Integer.parseInt(parts.group("year")), 1, 1);
                    return endsOf(first.with(IsoFields.QUARTER_OF_YEAR, quarter), Period.ofMonths(3));
                });
    }

    private static Optional<List<RawCell>> week(String text) {
        Matcher parts = WEEK.matcher(text);
        if (!parts.matches()) {
            return Optional.empty();
        }
        // The first week is the one with 4 January in it.
        LocalDate first = LocalDate.of(Integer.parseInt(parts.group(1)), 1, 4).with(DayOfWeek.MONDAY);
        return Optional.of(endsOf(first.plusWeeks(Integer.parseInt(parts.group(2)) - 1L), Period.ofWeeks(1)));
    }

    private static List<RawCell> endsOf(LocalDate first, Period length) {
        return List.of(
                RawCell.ofText(first.toString()),
                RawCell.ofText(first.plus(length).minusDays(1).toString()));
    }

    private static Optional<List<RawCell>> twoDates(RawCell cell) {
        if (cell.text().length() < SHORTEST_PERIOD || cell.text().length() > LONGEST_PERIOD) {
            return Optional.empty();
        }
        String text = cell.text().replaceFirst("(?i)^(od|from) ", "");
        return PERIOD_BREAK
                .matcher(text)
                .results()
                .map(mark -> List.of(
                        RawCell.ofText(text.substring(0, mark.start())), RawCell.ofText(text.substring(mark.end()))))
                .filter(ends -> ends.stream().allMatch(DateCellSplitter::looksLikeDate))
                .findFirst();
    }
}

package pl.tariffworkbench.io.series.layout;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.io.table.RawTable;
import pl.tariffworkbench.text.parse.DateParser;
import pl.tariffworkbench.text.parse.MonthAndDateTimeParser;

/**
 * The month or the day that a report names above its header, and leaves out of its rows.
 *
 * @param lines of the title, without those that say when the report was made
 */
record DatesAboveHeader(List<String> lines) {

    private static final Pattern DATE =
            Pattern.compile("\\d{4}-\\d\\d-\\d\\d|\\d\\d?[./]\\d\\d?[./]\\d{4}|(?<!\\d)\\d\\d? \\p{L}{3,} \\d{4}");

    /** A Roman numeral before a year may be a quarter. */
    private static final Pattern MONTH = Pattern.compile(
            "(?<![\\p{L}\\d./-])(?:(?![IVX]+ )\\p{L}{3,} \\d{4}|\\d\\d?[./-]\\d{4}|\\d{4}[./-]\\d\\d)(?![./-]?\\d)");

    static DatesAboveHeader above(int headerNumber, RawTable table) {
        return new DatesAboveHeader(table.rowsAbove(headerNumber).stream()
                .map(row -> String.join(" ", row.texts()))
                .filter(line -> !MeterColumnKeyword.PAPERWORK.isIn(line))
                .toList());
    }

    /** The only month that is named, by itself or as a period within it. */
    Optional<YearMonth> month() {
        List<YearMonth> named = lines.stream()
                .flatMap(line -> found(MONTH, DATE.matcher(line).replaceAll("")))
                .flatMap(text -> MonthAndDateTimeParser.month(text).found().stream())
                .toList();
        List<LocalDate> dates = dates();
        boolean isPeriod = named.isEmpty() && dates.size() > 1;
        return only(isPeriod ? dates.stream().map(YearMonth::from).toList() : named);
    }

    Optional<LocalDate> day() {
        return only(dates());
    }

    private List<LocalDate> dates() {
        return lines.stream()
                .flatMap(line -> found(DATE, line))
                .flatMap(text -> DateParser.parse(text).found().stream())
                .toList();
    }

    private static Stream<String> found(Pattern form, String line) {
        return form.matcher(line).results().map(MatchResult::group);
    }

    private static <T> Optional<T> only(List<T> all) {
        return Lists.only(all.stream().distinct().toList());
    }
}

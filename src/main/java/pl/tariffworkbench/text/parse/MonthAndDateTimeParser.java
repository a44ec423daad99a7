package pl.tariffworkbench.text.parse;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pl.tariffworkbench.domain.value.InputSanityLimits;
import pl.tariffworkbench.domain.value.Message;

/**
 * Reads a typed month, or a date with its time. Like {@link DateParser}, it takes only forms that cannot be misread.
 */
public final class MonthAndDateTimeParser {

    private static final Pattern YEAR_THEN_MONTH =
            Pattern.compile("(\\d{4})(?:(?:[-./]|[- ]?[Mm])(\\d\\d?)|[-./ ](\\p{L}+))");
    private static final Pattern MONTH_THEN_YEAR = Pattern.compile("(\\d\\d?)[-./](\\d{4})");

    /** A spreadsheet shortens the year after a dash or a dot. After a space, "May 18" could be a day. */
    private static final Pattern NAME_THEN_YEAR = Pattern.compile("(\\p{L}+)(?:[-./ ]+(\\d{4})|[-.](\\d\\d))");

    private static final Pattern MOMENT =
            Pattern.compile("(.{8,30}?),?[ T]+(\\d{1,2}):(\\d{2})(?::(\\d{2}))? ?(Z|[+-]\\d{2}:\\d{2})?");

    /** A time as it was written: the offset is there only if it was given. */
    public record Moment(LocalDateTime local, Optional<ZoneOffset> offset) {

        /** As files keep it. */
        public String iso() {
            return local + offset.map(ZoneOffset::getId).orElse("");
        }
    }

    private MonthAndDateTimeParser() {}

    /** Takes the first day of a month too, since that is how a spreadsheet holds a month. */
    public static Parsed<YearMonth> month(String typed) {
        String text = DateParser.plain(typed);
        Optional<YearMonth> month = writtenMonth(text)
                .or(() -> DateParser.parse(text)
                        .found()
                        .filter(day -> day.getDayOfMonth() == 1)
                        .map(YearMonth::from));
        if (month.isEmpty()) {
            return Parsed.failure(Message.of("form.typed.notMonth", text));
        }
        return InputSanityLimits.allowYear(month.get().getYear())
                ? Parsed.of(month.get())
                : Parsed.failure(InputSanityLimits.yearOutOfRange());
    }

    public static Parsed<Moment> moment(String typed) {
        String text = DateParser.plain(typed);
        Matcher parts = MOMENT.matcher(text);
        Optional<Moment> moment = parts.matches()
                ? DateParser.parse(parts.group(1)).found().flatMap(day -> DateParser.attempt(() -> on(day, parts)))
                : Optional.empty();
        return moment.map(Parsed::of).orElseGet(() -> Parsed.failure(Message.of("form.typed.notMoment", text)));
    }

    private static Optional<YearMonth> writtenMonth(String text) {
        Matcher parts = YEAR_THEN_MONTH.matcher(text);
        if (parts.matches()) {
            return monthOf(
                    parts.group(1),
                    parts.group(2) == null ? DateParser.monthNamed(parts.group(3)) : Integer.parseInt(parts.group(2)));
        }
        if (parts.usePattern(MONTH_THEN_YEAR).matches()) {
            return monthOf(parts.group(2), Integer.parseInt(parts.group(1)));
        }
        if (parts.usePattern(NAME_THEN_YEAR).matches()) {
            return monthOf(parts.group(parts.group(2) == null ? 3 : 2), DateParser.monthNamed(parts.group(1)));
        }
        return Optional.empty();
    }

    private static Optional<YearMonth> monthOf(String year, int month) {
        return DateParser.attempt(() -> YearMonth.of(DateParser.year(year), month));
    }

    private static Moment on(LocalDate day, Matcher parts) {
        int seconds = parts.group(4) == null ? 0 : Integer.parseInt(parts.group(4));
        return new Moment(
                day.atTime(Integer.parseInt(parts.group(2)), Integer.parseInt(parts.group(3)), seconds),
                Optional.ofNullable(parts.group(5)).map(ZoneOffset::of));
    }
}

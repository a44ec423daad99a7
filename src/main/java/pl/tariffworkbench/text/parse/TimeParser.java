package pl.tariffworkbench.text.parse;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.value.Limits;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.text.Language;

/** Reads typed months and times of day. Like {@link DateParser}, it takes only forms that cannot be misread. */
public final class TimeParser {

    private static final List<DateTimeFormatter> MONTH_FORMS = Stream.of(Locale.ENGLISH, Language.POLISH.locale())
            .flatMap(locale -> Stream.of(
                            "uuuu-M",
                            "M.uuuu",
                            "M/uuuu",
                            "M-uuuu",
                            "uuuu.M",
                            "uuuu/M",
                            "LLLL uuuu",
                            "LLL uuuu",
                            "LLL-uu",
                            "LLL.uu")
                    .map(pattern -> new DateTimeFormatterBuilder()
                            .parseCaseInsensitive()
                            .appendPattern(pattern)
                            .toFormatter(locale)
                            .withResolverStyle(ResolverStyle.STRICT)))
            .toList();

    private static final Pattern MOMENT =
            Pattern.compile("(.{8,30}?),?[ T]+(\\d{1,2}):(\\d{2})(?::(\\d{2}))? ?(Z|[+-]\\d{2}:\\d{2})?");

    /** A time as it was written: the offset is there only if it was given. */
    public record Moment(LocalDateTime local, Optional<ZoneOffset> offset) {

        /** As files keep it. */
        public String iso() {
            return local + offset.map(ZoneOffset::getId).orElse("");
        }
    }

    private TimeParser() {}

    /** Takes the first day of a month too, since that is how a spreadsheet holds a month. */
    public static Parsed<YearMonth> month(String typed) {
        String text = DateParser.plain(typed);
        Optional<YearMonth> month = MONTH_FORMS.stream()
                .flatMap(form -> DateParser.attempt(() -> YearMonth.parse(text, form)).stream())
                .findFirst()
                .or(() -> DateParser.parse(text)
                        .found()
                        .filter(day -> day.getDayOfMonth() == 1)
                        .map(YearMonth::from));
        if (month.isEmpty()) {
            return Parsed.failure(Message.of("form.typed.notMonth", text));
        }
        return Limits.allowYear(month.get().getYear())
                ? Parsed.of(month.get())
                : Parsed.failure(Limits.yearOutOfRange());
    }

    public static Parsed<Moment> moment(String typed) {
        String text = DateParser.plain(typed);
        Matcher parts = MOMENT.matcher(text);
        Optional<Moment> moment = parts.matches()
                ? DateParser.parse(parts.group(1)).found().flatMap(day -> DateParser.attempt(() -> on(day, parts)))
                : Optional.empty();
        return moment.map(Parsed::of).orElseGet(() -> Parsed.failure(Message.of("form.typed.notMoment", text)));
    }

    private static Moment on(LocalDate day, Matcher parts) {
        int seconds = parts.group(4) == null ? 0 : Integer.parseInt(parts.group(4));
        return new Moment(
                day.atTime(Integer.parseInt(parts.group(2)), Integer.parseInt(parts.group(3)), seconds),
                Optional.ofNullable(parts.group(5)).map(ZoneOffset::of));
    }
}

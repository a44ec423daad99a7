package pl.tariffworkbench.text.parse;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.value.Limits;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.text.NumberText;

/** The one reader of typed dates. It takes only forms that cannot be misread, so no {@code 03/04/2018}. */
public final class DateParser {

    private static final List<DateTimeFormatter> FORMS = Stream.of(
                    "uuuu-M-d", "d.M.uuuu", "uuuuMMdd", "uuuu.M.d", "uuuu/M/d", "d MMM uuuu", "d MMMM uuuu")
            .map(pattern -> new DateTimeFormatterBuilder()
                    .parseCaseInsensitive()
                    .appendPattern(pattern)
                    .toFormatter(Locale.ENGLISH)
                    .withResolverStyle(ResolverStyle.STRICT))
            .toList();

    private DateParser() {}

    public static Parsed<LocalDate> parse(String typed) {
        String text = plain(typed);
        return FORMS.stream()
                .flatMap(form -> attempt(() -> LocalDate.parse(text, form)).stream())
                .findFirst()
                .map(day -> Limits.allowYear(day.getYear())
                        ? Parsed.of(day)
                        : Parsed.<LocalDate>failure(Limits.yearOutOfRange()))
                .orElseGet(() -> Parsed.failure(Message.of("core.date.unreadable", text)));
    }

    /** With no special spaces, and none at the ends. */
    static String plain(String typed) {
        return typed.replace(NumberText.NO_BREAK_SPACE, ' ').strip();
    }

    /** Empty if there is no such day or time. */
    static <T> Optional<T> attempt(Supplier<T> reading) {
        try {
            return Optional.of(reading.get());
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }
}

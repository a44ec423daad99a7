package pl.tariffworkbench.domain.input;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.regex.Pattern;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;

/** The kind of a field that holds a day, written {@code 2018-11-01}. */
public record DayFieldKind() implements FieldKind<LocalDate> {

    private static final Pattern SHAPE = Pattern.compile("\\d{4}-\\d{2}-\\d{2}");

    @Override
    public LocalDate read(Value value, InputLocation place) {
        return IsoDateTimeParser.read(value, place, DayFieldKind::parse, Message.of("core.expected.day"));
    }

    /** A faster {@code LocalDate.parse}, which would take a twentieth of the time of settling a large case. */
    private static LocalDate parse(String text) {
        if (!SHAPE.matcher(text).matches()) {
            throw new DateTimeException(text);
        }
        return LocalDate.of(
                Integer.parseInt(text, 0, 4, 10), Integer.parseInt(text, 5, 7, 10), Integer.parseInt(text, 8, 10, 10));
    }
}

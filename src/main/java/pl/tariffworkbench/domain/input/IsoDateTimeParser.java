package pl.tariffworkbench.domain.input;

import java.time.DateTimeException;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.function.Function;
import pl.tariffworkbench.domain.value.InputSanityLimits;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;

/** Reads the ISO texts in which days, months and times are kept. */
final class IsoDateTimeParser {

    private IsoDateTimeParser() {}

    static <T extends TemporalAccessor> T read(
            Value value, InputLocation place, Function<String, T> parser, Message expected) {
        if (!(value instanceof Value.Text text)) {
            throw place.unreadable(value, expected);
        }
        T parsed;
        try {
            parsed = parser.apply(text.text().strip());
        } catch (DateTimeException e) {
            throw place.unreadable(value, expected);
        }
        if (!InputSanityLimits.allowYear(parsed.get(ChronoField.YEAR))) {
            throw place.refusal("", InputSanityLimits.yearOutOfRange());
        }
        return parsed;
    }
}

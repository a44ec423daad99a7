package pl.tariffworkbench.domain.input;

import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import java.util.Locale;
import pl.tariffworkbench.domain.calendar.GasCalendar;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;

/**
 * The kind of a field that holds a Polish local time, written {@code 2018-10-28T14:00}. An hour that the clock repeats
 * needs its offset.
 */
public record DateTimeFieldKind(boolean onTheHour) implements FieldKind<ZonedDateTime> {

    private static final DateTimeFormatter OFFSET_OPTIONAL = new DateTimeFormatterBuilder()
            .append(DateTimeFormatter.ISO_LOCAL_DATE_TIME)
            .optionalStart()
            .appendOffsetId()
            .toFormatter(Locale.ROOT)
            .withResolverStyle(ResolverStyle.STRICT);

    public static DateTimeFieldKind wholeHour() {
        return new DateTimeFieldKind(true);
    }

    public static DateTimeFieldKind anyTime() {
        return new DateTimeFieldKind(false);
    }

    @Override
    public ZonedDateTime read(Value value, InputLocation place) {
        TemporalAccessor parsed = IsoDateTimeParser.read(
                value,
                place,
                text -> OFFSET_OPTIONAL.parse(text.replace(' ', 'T')),
                Message.of("core.expected.moment"));
        ZonedDateTime moment = parsed.isSupported(ChronoField.OFFSET_SECONDS)
                ? OffsetDateTime.from(parsed).atZoneSameInstant(GasCalendar.POLAND)
                : inPoland(LocalDateTime.from(parsed), place);

        if (onTheHour && !moment.truncatedTo(ChronoUnit.HOURS).equals(moment)) {
            throw place.refusal("", "core.input.notOnTheHour", moment);
        }
        return moment;
    }

    private static ZonedDateTime inPoland(LocalDateTime local, InputLocation place) {
        List<ZoneOffset> offsets = GasCalendar.POLAND.getRules().getValidOffsets(local);
        if (offsets.isEmpty()) {
            throw place.refusal("", "core.input.skippedHour", local);
        }
        if (offsets.size() > 1) {
            throw place.refusal(
                    "",
                    "core.input.repeatedHour",
                    local,
                    offsets.get(0).getId(),
                    offsets.get(1).getId());
        }
        return local.atZone(GasCalendar.POLAND);
    }
}

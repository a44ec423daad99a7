package pl.tariffworkbench.domain.input;

import java.time.LocalDate;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;

/** A day, written {@code 2018-11-01}. */
public record DayKind() implements Kind<LocalDate> {

    @Override
    public LocalDate read(Value value, Place place) {
        return IsoText.read(value, place, LocalDate::parse, Message.of("core.expected.day"));
    }
}

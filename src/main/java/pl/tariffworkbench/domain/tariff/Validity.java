package pl.tariffworkbench.domain.tariff;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Message;

/**
 * The gas days on which a version is in force. With no first day it is not known to be in force on any; with only a
 * first day it runs until further notice.
 */
public record Validity(
        @Nullable LocalDate from,
        @Nullable LocalDate to,
        FigureProvenance provenance,
        @Nullable BilingualText note) {

    public boolean covers(LocalDate day) {
        return from != null && !day.isBefore(from) && (to == null || !day.isAfter(to));
    }

    public boolean covers(DayRange days) {
        return covers(days.from()) && covers(days.to());
    }

    public Message describe() {
        if (from == null) {
            return Message.of("core.validity.unknown");
        }
        return to == null ? Message.of("core.validity.since", from) : Message.of("core.validity.between", from, to);
    }
}

package pl.tariffworkbench.io.cells;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A date, with its time if the file gives one. */
public record CellDateTime(LocalDate date, @Nullable ClockTime time) {

    /** Midnight where there is no time. */
    public LocalDateTime local() {
        return date.atStartOfDay().plus(time == null ? Duration.ZERO : time.sinceMidnight());
    }

    public Optional<Instant> instant() {
        return Optional.ofNullable(time).map(ClockTime::offset).map(offset -> local().toInstant(offset));
    }
}

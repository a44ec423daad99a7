package pl.tariffworkbench.domain.calendar;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GasCalendarTest {

    private static final GasCalendar CALENDAR = new GasCalendar(LocalTime.of(6, 0));

    /** The clocks change at night, so the odd gas day is the Saturday. */
    @ParameterizedTest
    @CsvSource({
        "2018-03-24, 2018-03-24, 23",
        "2018-03-25, 2018-03-25, 24",
        "2018-10-27, 2018-10-27, 25",
        "2019-03-01, 2019-03-31, 743",
        "2018-10-01, 2018-10-31, 745",
        "2020-02-01, 2020-02-29, 696"
    })
    void countsRealHours(LocalDate from, LocalDate to, long hours) {
        assertThat(CALENDAR.hoursIn(new DayRange(from, to))).isEqualTo(hours);
    }

    @Test
    void theEarlyMorningBelongsToTheDayBefore() {
        Instant start = CALENDAR.startOf(LocalDate.of(2018, 10, 1)).toInstant();

        assertThat(CALENDAR.gasDayOf(start)).isEqualTo("2018-10-01");
        assertThat(CALENDAR.gasDayOf(start.minusSeconds(1))).isEqualTo("2018-09-30");
    }
}

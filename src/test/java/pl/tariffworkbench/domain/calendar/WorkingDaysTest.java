package pl.tariffworkbench.domain.calendar;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkingDaysTest {

    @Test
    void listsThePublishedHolidaysOf2013() {
        assertThat(WorkingDays.holidaysIn(DayRange.ofMonths(LocalDate.of(2013, 1, 1), 12)))
                .map(day -> day.toString().substring(5))
                .containsExactly(
                        "01-01", "01-06", "03-31", "04-01", "05-01", "05-03", "05-19", "05-30", "08-15", "11-01",
                        "11-11", "12-25", "12-26");
    }

    @ParameterizedTest
    @CsvSource({
        "2010-01-06, true",
        "2011-01-06, false",
        "2026-01-06, false",
        "2018-11-12, false",
        "2019-11-12, true",
        "2012-11-12, true",
        "2024-12-24, true",
        "2025-12-24, false",
        "2026-12-24, false",
        "2013-05-02, true",
        "2013-12-31, true"
    })
    void followsTheLawOfEachYear(LocalDate weekday, boolean working) {
        assertThat(WorkingDays.isWorkingDay(weekday)).isEqualTo(working);
    }

    @ParameterizedTest
    @CsvSource({
        "2000-04-23, 2000-06-22",
        "2008-03-23, 2008-05-22",
        "2011-04-24, 2011-06-23",
        "2016-03-27, 2016-05-26",
        "2018-04-01, 2018-05-31",
        "2019-04-21, 2019-06-20",
        "2024-03-31, 2024-05-30",
        "2025-04-20, 2025-06-19",
        "2026-04-05, 2026-06-04",
        "2038-04-25, 2038-06-24"
    })
    void findsEasterAndCorpusChristi(LocalDate easter, LocalDate corpusChristi) {
        LocalDate goodFriday = easter.minusDays(2);

        assertThat(WorkingDays.isHoliday(easter)).isTrue();
        assertThat(WorkingDays.shift(goodFriday.minusDays(1), 1)).isEqualTo(goodFriday);
        assertThat(WorkingDays.shift(goodFriday, 1)).isEqualTo(easter.plusDays(2));
        assertThat(WorkingDays.shift(corpusChristi.minusDays(1), 1)).isEqualTo(corpusChristi.plusDays(1));
    }

    @Property(seed = "11", tries = 200)
    void shiftingPassesExactlySoManyWorkingDaysEitherWay(
            @ForAll @IntRange(max = 15_000) int offset, @ForAll @IntRange(min = 1, max = 30) int count) {
        LocalDate day = LocalDate.of(2000, 1, 1).plusDays(offset);
        LocalDate later = WorkingDays.shift(day, count);
        LocalDate earlier = WorkingDays.shift(day, -count);

        assertThat(day.plusDays(1)
                        .datesUntil(later.plusDays(1))
                        .filter(WorkingDays::isWorkingDay)
                        .toList())
                .hasSize(count)
                .endsWith(later);
        assertThat(earlier.datesUntil(day).filter(WorkingDays::isWorkingDay).toList())
                .hasSize(count)
                .startsWith(earlier);
    }
}

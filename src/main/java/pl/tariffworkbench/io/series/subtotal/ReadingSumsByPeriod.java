package pl.tariffworkbench.io.series.subtotal;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** The sums of a series' readings by one kind of period, such as the gas day or the month. */
final class ReadingSumsByPeriod {

    private final Function<LocalDateTime, LocalDate> firstDayOf;
    private final Map<LocalDate, SubtotalCandidateSum> sums = new HashMap<>();

    private ReadingSumsByPeriod(
            List<SeriesSubtotalCandidateRow> readings, Function<LocalDateTime, LocalDate> firstDayOf) {
        this.firstDayOf = firstDayOf;
        readings.forEach(row -> sums.merge(firstDayOf.apply(row.start()), row.sum(), SubtotalCandidateSum::plus));
    }

    /**
     * By day and by month. It is not known yet when a day begins, or whether a timestamp begins or ends its hour, so
     * each way is tried.
     */
    static List<ReadingSumsByPeriod> ofHours(List<SeriesSubtotalCandidateRow> readings, LocalTime gasDayStart) {
        List<ReadingSumsByPeriod> kinds = new ArrayList<>();
        long gasDay = gasDayStart.toSecondOfDay();
        for (long seconds : List.of(0L, 1L, gasDay, gasDay + 1)) {
            Function<LocalDateTime, LocalDate> dayOf =
                    time -> time.minusSeconds(seconds).toLocalDate();
            kinds.add(new ReadingSumsByPeriod(readings, dayOf));
            kinds.add(new ReadingSumsByPeriod(readings, dayOf.andThen(day -> day.withDayOfMonth(1))));
        }
        return kinds;
    }

    /** By month and by year. */
    static List<ReadingSumsByPeriod> ofDays(List<SeriesSubtotalCandidateRow> readings) {
        return List.of(
                new ReadingSumsByPeriod(readings, time -> time.toLocalDate().withDayOfMonth(1)),
                new ReadingSumsByPeriod(readings, time -> time.toLocalDate().withDayOfYear(1)));
    }

    /** The sum of the period that contains a time; empty if that period has no readings. */
    Stream<SubtotalCandidateSum> at(LocalDateTime time) {
        return Stream.ofNullable(sums.get(firstDayOf.apply(time)));
    }

    boolean separates(SeriesSubtotalCandidateRow one, SeriesSubtotalCandidateRow other) {
        return !firstDayOf.apply(one.start()).equals(firstDayOf.apply(other.start()));
    }
}

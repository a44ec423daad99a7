package pl.tariffworkbench.io.series;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.Function;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.calendar.GasCalendar;
import pl.tariffworkbench.domain.calendar.HourRange;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.io.series.time.SeriesResolution;

/**
 * One column's values by hour or by gas day.
 *
 * @param values keyed by the start of their hour or gas day
 */
public record MeterColumnReadings(
        NavigableMap<Instant, BigDecimal> values, SeriesResolution step, GasCalendar calendar) {

    /** The gas days from the first value to the last. */
    public Optional<DayRange> span() {
        return values.isEmpty()
                ? Optional.empty()
                : Optional.of(new DayRange(calendar.gasDayOf(values.firstKey()), calendar.gasDayOf(values.lastKey())));
    }

    public NavigableMap<Instant, BigDecimal> during(DayRange days) {
        HourRange time = calendar.timeOf(days);
        return values.subMap(time.start(), true, time.end(), false);
    }

    /** Empty if the days have no value at all. */
    public Optional<GasPeriodSummary> of(DayRange days) {
        Collection<BigDecimal> found = during(days).values();
        BigDecimal sum = found.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
        return found.stream()
                .max(Comparator.naturalOrder())
                .map(peak -> new GasPeriodSummary(days, sum, peak, found.size(), stepsIn(days)));
    }

    public List<GasPeriodSummary> byDay() {
        return grouped(DayRange::of);
    }

    public List<GasPeriodSummary> byMonth() {
        return grouped(day -> DayRange.of(YearMonth.from(day)));
    }

    public long stepsIn(DayRange days) {
        return step == SeriesResolution.HOUR ? calendar.hoursIn(days) : days.length();
    }

    /** The time ranges with no value, between the first value and the last. */
    List<HourRange> gaps() {
        return Lists.mapNeighbours(
                        List.copyOf(values.keySet()),
                        (before, start) -> new HourRange(step.after(before, calendar), start))
                .filter(gap -> gap.start().isBefore(gap.end()))
                .toList();
    }

    private List<GasPeriodSummary> grouped(Function<LocalDate, DayRange> periodOf) {
        return values.keySet().stream()
                .map(calendar::gasDayOf)
                .distinct()
                .map(periodOf)
                .distinct()
                .flatMap(days -> of(days).stream())
                .toList();
    }
}

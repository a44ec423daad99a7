package pl.tariffworkbench.io.series;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import pl.tariffworkbench.domain.calendar.GasCalendar;
import pl.tariffworkbench.io.series.layout.SeriesUnit;
import pl.tariffworkbench.io.series.time.SeriesResolution;

/** Sums or splits amounts of any duration into whole hours or gas days. Rates and non-quantities are averaged. */
final class HourOrGasDayAggregator {

    private static final Duration HOUR = Duration.ofHours(1);

    /** Decimal places added where a rate or a mean does not divide evenly. */
    private static final int EXTRA_PLACES = 4;

    private final SeriesResolution step;
    private final SeriesUnit unit;
    private final GasCalendar calendar;
    private final NavigableMap<Instant, BigDecimal> sums = new TreeMap<>();
    private final Map<Instant, Long> secondsCovered = new HashMap<>();

    HourOrGasDayAggregator(SeriesResolution step, SeriesUnit unit, GasCalendar calendar) {
        this.step = step;
        this.unit = unit;
        this.calendar = calendar;
    }

    /** Returns whether the amount was split among several hours or days. */
    boolean add(TimedMeterAmount amount) {
        long length = Duration.between(amount.start(), amount.end()).toSeconds();
        if (length == 0) {
            // An amount of zero duration, from two index readings at one moment, goes to the step before that moment.
            sums.merge(startOfStep(amount.start().minusSeconds(1)), amount.value(), BigDecimal::add);
            return false;
        }

        int steps = 0;
        BigDecimal shared = BigDecimal.ZERO;
        Instant start = startOfStep(amount.start());
        while (start.isBefore(amount.end())) {
            Instant next = step.after(start, calendar);
            Instant until = next.isBefore(amount.end()) ? next : amount.end();
            long seconds = Duration.between(start.isAfter(amount.start()) ? start : amount.start(), until)
                    .toSeconds();
            BigDecimal part;
            if (isAveraged()) {
                part = amount.value().multiply(BigDecimal.valueOf(seconds));
            } else {
                // Rounding the running share, and not each part, keeps the sum exact.
                part = shareUntil(amount, until).subtract(shared);
                shared = shared.add(part);
            }
            sums.merge(start, part, BigDecimal::add);
            secondsCovered.merge(start, seconds, Long::sum);
            steps++;
            start = next;
        }
        return steps > 1;
    }

    /** The values, keyed by the start of their hour or gas day. */
    NavigableMap<Instant, BigDecimal> values() {
        if (!isAveraged()) {
            return sums;
        }
        NavigableMap<Instant, BigDecimal> means = new TreeMap<>();
        sums.forEach((start, sum) -> {
            // An hourly rate is weighted by the whole hour, so minutes with no value count as zero.
            long seconds = unit.isRate() && step == SeriesResolution.HOUR
                    ? HOUR.toSeconds()
                    : secondsCovered.getOrDefault(start, 1L);
            BigDecimal mean = sum.divide(BigDecimal.valueOf(seconds), sum.scale() + EXTRA_PLACES, RoundingMode.HALF_UP);
            int places = Math.max(sum.scale(), mean.stripTrailingZeros().scale());
            means.put(start, mean.setScale(places));
        });
        return means;
    }

    /** The hours that have values for only some of their minutes. */
    List<Instant> partialHours() {
        return sums.keySet().stream()
                .filter(start -> secondsCovered.getOrDefault(start, Long.MAX_VALUE) < HOUR.toSeconds())
                .toList();
    }

    private boolean isAveraged() {
        return unit == SeriesUnit.OTHER || unit.isRate();
    }

    private BigDecimal shareUntil(TimedMeterAmount amount, Instant until) {
        if (until.equals(amount.end())) {
            return amount.value();
        }
        BigDecimal value = amount.value();
        BigDecimal elapsed = BigDecimal.valueOf(distance(amount.start(), until));
        BigDecimal length = BigDecimal.valueOf(distance(amount.start(), amount.end()));
        return value.multiply(elapsed).divide(length, Math.max(0, value.scale()), RoundingMode.HALF_UP);
    }

    /** In seconds for an hourly series, and otherwise in gas days, whether they have 23, 24 or 25 hours. */
    private long distance(Instant from, Instant to) {
        return step == SeriesResolution.HOUR
                ? Duration.between(from, to).toSeconds()
                : ChronoUnit.DAYS.between(calendar.gasDayOf(from), calendar.gasDayOf(to));
    }

    private Instant startOfStep(Instant moment) {
        return step == SeriesResolution.HOUR
                ? moment.truncatedTo(ChronoUnit.HOURS)
                : calendar.startOf(calendar.gasDayOf(moment)).toInstant();
    }
}

package pl.tariffworkbench.analysis.cheapest;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.calendar.GasCalendar;
import pl.tariffworkbench.domain.storage.StorageFeeComponent;

/** Capacities day by day, whether needed or booked. Parts that overlap add up. */
public final class CapacityProfile {
    /** The same capacities on each of some gas days. */
    public record Part(DayRange days, StorageCapacities capacities) {}

    private final DayRange span;

    /** The capacities from each day on, until the next entry. */
    private final NavigableMap<LocalDate, StorageCapacities> levels = new TreeMap<>();

    /** There must be at least one part. */
    public CapacityProfile(List<Part> parts) {
        for (Part part : parts) {
            levels.merge(part.days().from(), part.capacities(), StorageCapacities::plus);
            levels.merge(part.days().to().plusDays(1), part.capacities().negate(), StorageCapacities::plus);
        }
        StorageCapacities level = StorageCapacities.NONE;
        for (Map.Entry<LocalDate, StorageCapacities> change : levels.entrySet()) {
            level = level.plus(change.getValue());
            change.setValue(level);
        }
        span = new DayRange(levels.firstKey(), levels.lastKey().minusDays(1));
    }

    public DayRange span() {
        return span;
    }

    public StorageCapacities on(LocalDate day) {
        Map.Entry<LocalDate, StorageCapacities> level = levels.floorEntry(day);
        return level == null ? StorageCapacities.NONE : level.getValue();
    }

    /** The span, cut wherever a part begins or ends. */
    public List<Part> steps() {
        return levels.headMap(span.to(), true).entrySet().stream()
                .map(level -> new Part(
                        new DayRange(
                                level.getKey(),
                                requireNonNull(levels.higherKey(level.getKey())).minusDays(1)),
                        level.getValue()))
                .toList();
    }

    public BigDecimal peak(StorageFeeComponent kind) {
        return levels.values().stream().map(level -> level.get(kind)).reduce(BigDecimal.ZERO, BigDecimal::max);
    }

    boolean covers(CapacityProfile need) {
        return Stream.concat(levels.keySet().stream(), need.levels.keySet().stream())
                .allMatch(day -> StorageCapacities.KINDS.stream()
                        .allMatch(
                                kind -> on(day).get(kind).compareTo(need.on(day).get(kind)) >= 0));
    }

    LocalDate lastDayOfPeakVolume() {
        BigDecimal peak = peak(StorageFeeComponent.VOLUME);
        return steps().stream()
                .filter(step -> step.capacities().volume().compareTo(peak) == 0)
                .map(step -> step.days().to())
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }

    /** The most gas, in MWh, that injecting at full capacity from the first day could have in store by a day. */
    public BigDecimal highestStock(LocalDate until, GasCalendar calendar) {
        BigDecimal stock = BigDecimal.ZERO;
        BigDecimal highest = BigDecimal.ZERO;
        for (Part step : steps()) {
            if (!step.days().from().isAfter(until)) {
                DayRange days =
                        step.days().contains(until) ? new DayRange(step.days().from(), until) : step.days();
                BigDecimal injected =
                        step.capacities().injection().multiply(BigDecimal.valueOf(calendar.hoursIn(days)));
                stock = stock.add(injected).min(step.capacities().volume());
                highest = highest.max(stock);
            }
        }
        return highest;
    }
}

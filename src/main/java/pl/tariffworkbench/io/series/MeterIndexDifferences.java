package pl.tariffworkbench.io.series;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.domain.value.LenientNameMatcher;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.io.series.layout.SeriesColumns;
import pl.tariffworkbench.io.table.RawCell;

/** Turns the readings of a meter's index into the amounts between them. */
final class MeterIndexDifferences {

    /** The amount across a rollover may be at most this many times the largest of the others. */
    private static final int LARGEST_ROLLOVER = 5;

    private final int serialNumberColumn;
    private final MeterColumnProblemCollector problems;
    private final List<TimedMeterAmount> readings;
    private final BigDecimal largestRise;

    /**
     * @param readings of one series, oldest first, each starting and ending at the moment that it was taken
     * @param serialNumberColumn has the meter's serial number, or is {@link SeriesColumns#NONE}
     */
    MeterIndexDifferences(
            List<TimedMeterAmount> readings, int serialNumberColumn, MeterColumnProblemCollector problems) {
        this.serialNumberColumn = serialNumberColumn;
        this.problems = problems;
        this.readings = withoutBadReadings(withoutDuplicates(readings));
        this.largestRise = Lists.mapNeighbours(
                        this.readings, (before, after) -> after.value().subtract(before.value()))
                .reduce(BigDecimal.ZERO, BigDecimal::max);
    }

    /** Each amount belongs to the row of the later reading. */
    List<TimedMeterAmount> amounts() {
        if (readings.size() == 1) {
            problems.reject(readings.get(0).row(), Message.of("series.index.alone"));
        }
        List<TimedMeterAmount> amounts = new ArrayList<>();
        for (int index = 1; index < readings.size(); index++) {
            TimedMeterAmount before = readings.get(index - 1);
            TimedMeterAmount after = readings.get(index);
            between(before, after)
                    .map(amount -> new TimedMeterAmount(after.stamped(), before.end(), after.end(), amount))
                    .ifPresent(amounts::add);
        }
        return amounts;
    }

    /** The amount taken, if the fall of an index looks like a rollover: 99 950 to 50 is 100. */
    static Optional<BigDecimal> acrossRollover(BigDecimal before, BigDecimal after) {
        BigDecimal limit = limitAbove(before);
        BigDecimal amount = limit.subtract(before).add(after);
        boolean nearLimit = limit.compareTo(BigDecimal.valueOf(1000)) >= 0
                && amount.multiply(BigDecimal.TEN).compareTo(limit) <= 0;
        return nearLimit && after.signum() >= 0 ? Optional.of(amount) : Optional.empty();
    }

    private Optional<BigDecimal> between(TimedMeterAmount before, TimedMeterAmount after) {
        BigDecimal rise = after.value().subtract(before.value());
        boolean sameMeter = isSameMeter(before, after);
        if (sameMeter && rise.signum() >= 0) {
            return Optional.of(rise);
        }
        if (before.end().equals(after.end())) {
            problems.note(after.row(), Message.of("series.index.replaced", before.value(), after.value()));
            return Optional.empty();
        }

        Optional<BigDecimal> rolled =
                acrossRollover(before.value(), after.value()).filter(amount -> sameMeter && isLikelyAmount(amount));
        if (rolled.isPresent()) {
            problems.note(
                    after.row(), Message.of("series.index.rollover", before.value(), after.value(), rolled.get()));
            return rolled;
        }
        Message restart = Message.of("series.index.restart", before.value(), after.value());
        if (sameMeter && after.value().signum() == 0 && after.equals(Lists.last(readings))) {
            problems.reject(after.row(), Message.of("series.value.noReading", after.value()));
            return Optional.empty();
        }
        if (after.value().signum() == 0) {
            problems.noteAnswer(after.row(), restart, SeriesQuestions.RESTART.answer(MeterIndexRestartPolicy.SKIP));
            return Optional.empty();
        }
        return switch (problems.ask(SeriesQuestions.RESTART, after.row(), restart)) {
            case SKIP -> Optional.empty();
            case FROM_ZERO -> Optional.of(after.value());
            case ROLLOVER -> Optional.of(limitAbove(before.value()).add(rise));
        };
    }

    /** The power of ten at which an index with this many digits rolls over. */
    private static BigDecimal limitAbove(BigDecimal index) {
        return BigDecimal.TEN.pow(Math.max(0, index.precision() - index.scale()));
    }

    private boolean isLikelyAmount(BigDecimal amount) {
        return largestRise.signum() == 0
                || amount.compareTo(largestRise.multiply(BigDecimal.valueOf(LARGEST_ROLLOVER))) <= 0;
    }

    private boolean isSameMeter(TimedMeterAmount one, TimedMeterAmount other) {
        RawCell meter = one.row().cell(serialNumberColumn);
        RawCell otherMeter = other.row().cell(serialNumberColumn);
        return meter.isEmpty()
                || otherMeter.isEmpty()
                || LenientNameMatcher.fold(meter.text()).equals(LenientNameMatcher.fold(otherMeter.text()));
    }

    /** Merges readings with the same time, unless one is the old meter's last and the other the new meter's first. */
    private List<TimedMeterAmount> withoutDuplicates(List<TimedMeterAmount> all) {
        List<TimedMeterAmount> kept = new ArrayList<>();
        for (int index = 0; index < all.size(); index++) {
            TimedMeterAmount reading = all.get(index);
            TimedMeterAmount last = kept.isEmpty() ? null : Lists.last(kept);
            if (last == null
                    || !last.stamped().stamp().equals(reading.stamped().stamp())
                    || !last.end().equals(reading.end())
                    || opensNewMeter(last, reading, all.subList(index + 1, all.size()))) {
                kept.add(reading);
            } else {
                kept.set(kept.size() - 1, problems.merge(last, reading));
            }
        }
        return kept;
    }

    /** A new meter shows by its serial number or, failing that, by an index that falls and stays down. */
    private boolean opensNewMeter(TimedMeterAmount closing, TimedMeterAmount opening, List<TimedMeterAmount> later) {
        boolean staysDown = !later.isEmpty() && later.get(0).value().compareTo(closing.value()) < 0;
        return !isSameMeter(closing, opening) || (opening.value().compareTo(closing.value()) < 0 && staysDown);
    }

    /**
     * Rejects a reading that is out of order between two that are in order, and zeros or placeholders that mean no
     * reading.
     */
    private List<TimedMeterAmount> withoutBadReadings(List<TimedMeterAmount> all) {
        List<TimedMeterAmount> kept = new ArrayList<>();
        int nextIndex = 0;
        for (int index = 0; index < all.size(); index++) {
            TimedMeterAmount reading = all.get(index);
            nextIndex = Math.max(nextIndex, index + 1);
            while (nextIndex < all.size()
                    && reading.value().signum() == 0
                    && all.get(nextIndex).value().signum() == 0) {
                nextIndex++;
            }
            if (!kept.isEmpty()
                    && nextIndex < all.size()
                    && isOutOfOrder(Lists.last(kept), reading, all.get(nextIndex))) {
                problems.reject(reading.row(), Message.of("series.index.slip", reading.value()));
            } else if (reading.value().signum() < 0
                    || (!kept.isEmpty() && isPlaceholderAfter(Lists.last(kept), reading))) {
                problems.reject(reading.row(), Message.of("series.value.noReading", reading.value()));
            } else {
                kept.add(reading);
            }
        }
        return kept;
    }

    /** A reading such as 99 999 stands for "no value" if it is more than twice the one before. */
    private static boolean isPlaceholderAfter(TimedMeterAmount before, TimedMeterAmount reading) {
        return SuspectReadingFinder.looksLikePlaceholder(reading.value())
                && before.value().add(before.value()).compareTo(reading.value()) < 0;
    }

    private boolean isOutOfOrder(TimedMeterAmount before, TimedMeterAmount reading, TimedMeterAmount after) {
        return isSameMeter(before, reading)
                && isSameMeter(reading, after)
                && before.value().signum() > 0
                && before.value().compareTo(after.value()) <= 0
                && (reading.value().compareTo(before.value()) < 0
                        || reading.value().compareTo(after.value()) > 0);
    }
}

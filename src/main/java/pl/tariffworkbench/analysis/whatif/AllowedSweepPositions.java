package pl.tariffworkbench.analysis.whatif;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.cases.SweepPlan;
import pl.tariffworkbench.domain.value.Decimals;
import pl.tariffworkbench.domain.value.InputSanityLimits;

/** The positions that a variable can take. */
public sealed interface AllowedSweepPositions {

    /** At most {@code points} positions between the two ends, in rising order. */
    List<BigDecimal> between(BigDecimal from, BigDecimal to, int points);

    BigDecimal usualFrom();

    BigDecimal usualTo();

    /** A continuous scale, which allows any number. */
    record Smooth(BigDecimal usualFrom, BigDecimal usualTo) implements AllowedSweepPositions {
        private static final MathContext STRIDE_DIGITS = new MathContext(3, RoundingMode.DOWN);

        static final Smooth PERCENT = new Smooth(BigDecimal.valueOf(-20), BigDecimal.valueOf(20));

        /** From half the value to one and a half times it. */
        static Smooth around(BigDecimal value) {
            BigDecimal half = value.abs().divide(BigDecimal.valueOf(2));
            return value.signum() == 0
                    ? new Smooth(BigDecimal.ZERO, BigDecimal.TEN)
                    : new Smooth(value.subtract(half), value.add(half));
        }

        @Override
        public List<BigDecimal> between(BigDecimal from, BigDecimal to, int points) {
            BigDecimal stride = to.subtract(from).divide(BigDecimal.valueOf(points - 1L), MathContext.DECIMAL64);
            int places = Math.min(
                    InputSanityLimits.DECIMAL_PLACES,
                    Math.max(0, stride.round(STRIDE_DIGITS).stripTrailingZeros().scale()));
            Stream<BigDecimal> inner = IntStream.range(1, points - 1)
                    .mapToObj(index -> from.add(
                            stride.multiply(BigDecimal.valueOf(index)).setScale(places, RoundingMode.HALF_UP)));
            return List.copyOf(Stream.concat(Stream.of(from, to), inner)
                    .map(Decimals::withoutTrailingZeros)
                    .collect(Collectors.toCollection(TreeSet::new)));
        }
    }

    /** Whole multiples of a step. */
    record Stepped(BigDecimal step, BigDecimal usualFrom, BigDecimal usualTo) implements AllowedSweepPositions {
        private static final int FEWEST_STEPS = 4;

        /** From one step to twice the value; for a value of many steps, from half of it to one and a half times it. */
        static Stepped around(BigDecimal value, BigDecimal step) {
            if (value.compareTo(step.multiply(BigDecimal.valueOf(SweepPlan.USUAL_POINTS))) > 0) {
                BigDecimal half =
                        value.divide(step.add(step), 0, RoundingMode.DOWN).multiply(step);
                return new Stepped(step, value.subtract(half), value.add(half));
            }
            return new Stepped(
                    step, step.min(value), value.add(value).max(step.multiply(BigDecimal.valueOf(FEWEST_STEPS))));
        }

        @Override
        public List<BigDecimal> between(BigDecimal from, BigDecimal to, int points) {
            BigDecimal first = from.divide(step, 0, RoundingMode.CEILING);
            BigDecimal last = to.divide(step, 0, RoundingMode.FLOOR);
            BigDecimal stride = last.subtract(first)
                    .divide(BigDecimal.valueOf(points - 1L), 0, RoundingMode.CEILING)
                    .max(BigDecimal.ONE);
            return Stream.iterate(first, count -> count.compareTo(last) <= 0, stride::add)
                    .map(count -> Decimals.withoutTrailingZeros(count.multiply(step)))
                    .toList();
        }
    }

    /** The anchor's day of the month, in steps of {@code months}. */
    record Monthly(LocalDate anchor, int months) implements AllowedSweepPositions {
        private static final int MONTHS_IN_YEAR = 12;
        private static final int FEWEST_STEPS = 2;

        @Override
        public BigDecimal usualFrom() {
            return SweepPlan.positionOf(anchor.minusMonths(reach()));
        }

        @Override
        public BigDecimal usualTo() {
            return SweepPlan.positionOf(anchor.plusMonths(reach()));
        }

        @Override
        public List<BigDecimal> between(BigDecimal from, BigDecimal to, int points) {
            DayRange range = new DayRange(SweepPlan.dayAt(from), SweepPlan.dayAt(to));
            long stepsBack = Math.floorDiv(ChronoUnit.MONTHS.between(anchor, range.from()), months) - 1;
            List<LocalDate> days = Stream.iterate(stepsBack, count -> count + 1)
                    .map(count -> anchor.plusMonths(count * months))
                    .takeWhile(day -> !day.isAfter(range.to()))
                    .filter(range::contains)
                    .toList();
            return new Stepped(BigDecimal.ONE, from, to)
                    .between(BigDecimal.ZERO, BigDecimal.valueOf(days.size() - 1L), points).stream()
                            .map(index -> SweepPlan.positionOf(days.get(index.intValue())))
                            .toList();
        }

        private long reach() {
            return Math.max(MONTHS_IN_YEAR / 2, FEWEST_STEPS * months);
        }
    }
}

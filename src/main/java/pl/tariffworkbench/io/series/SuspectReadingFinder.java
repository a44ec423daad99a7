package pl.tariffworkbench.io.series;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import pl.tariffworkbench.domain.value.Message;

/** Finds quantities that are negative, are placeholders for a missing value, or are far above the rest. */
final class SuspectReadingFinder {

    /** Runs of nines, and the largest numbers that 16 and 32 bits hold. */
    private static final Pattern PLACEHOLDER =
            Pattern.compile("9{3,}(\\.9+)?|9{2,}\\.9{2,}|32767|32768|65535|2147483647|2147483648|4294967295");

    /** The user is asked about a value this many times the high percentile. A lost decimal mark gives 100 or 1000. */
    private static final int OUTLIER = 50;

    /** A value this many times the high percentile is counted, with a note. */
    private static final int UNUSUAL = 10;

    private static final int FEWEST_TO_COMPARE = 3;
    private static final double SHARE_OF_OUTLIERS = 0.1;

    private SuspectReadingFinder() {}

    /** Such as −9999, which is too odd to be a correction. */
    static boolean isNegativePlaceholder(BigDecimal value) {
        return value.signum() < 0 && looksLikePlaceholder(value.negate());
    }

    /** Drops the suspect amounts that the user has not chosen to keep, and reports every suspect. */
    static List<TimedMeterAmount> withoutSuspects(
            List<TimedMeterAmount> amounts, MeterColumnProblemCollector problems) {
        double[] rates = amounts.stream()
                .filter(amount -> amount.value().signum() > 0 && !looksLikePlaceholder(amount.value()))
                .mapToDouble(SuspectReadingFinder::hourlyRateOf)
                .sorted()
                .toArray();
        // Outliers are judged against a high percentile. Against the median, a mostly idle plant would have many.
        int few = Math.max(
                (int) Math.ceil((rates.length - 1) * SHARE_OF_OUTLIERS), Math.min(FEWEST_TO_COMPARE, rates.length / 3));
        double high = rates.length == 0 ? Double.MAX_VALUE : rates[rates.length - 1 - few];

        boolean comparable = rates.length >= FEWEST_TO_COMPARE;
        List<TimedMeterAmount> kept = new ArrayList<>();
        for (TimedMeterAmount amount : amounts) {
            if (policyFor(amount, hourlyRateOf(amount) / high, comparable, problems) == SuspectValuePolicy.KEEP) {
                kept.add(amount);
            }
        }
        return kept;
    }

    private static SuspectValuePolicy policyFor(
            TimedMeterAmount amount, double timesHigh, boolean comparable, MeterColumnProblemCollector problems) {
        BigDecimal value = amount.value();
        if (value.signum() < 0) {
            return problems.ask(SeriesQuestions.NEGATIVES, amount.row(), Message.of("series.value.negative", value));
        }
        if (looksLikePlaceholder(value) && timesHigh >= UNUSUAL / 2.0) {
            return problems.ask(SeriesQuestions.OUTLIERS, amount.row(), Message.of("series.value.placeholder", value));
        }
        if (!comparable || timesHigh < UNUSUAL) {
            return SuspectValuePolicy.KEEP;
        }
        Message outlier = Message.of("series.value.outlier", value, Math.round(timesHigh));
        if (timesHigh >= OUTLIER) {
            return problems.ask(SeriesQuestions.OUTLIERS, amount.row(), outlier);
        }
        problems.noteAnswer(amount.row(), outlier, SeriesQuestions.OUTLIERS.answer(SuspectValuePolicy.KEEP));
        return SuspectValuePolicy.KEEP;
    }

    static boolean looksLikePlaceholder(BigDecimal value) {
        return PLACEHOLDER.matcher(value.stripTrailingZeros().toPlainString()).matches();
    }

    /** Amounts are compared per hour, so that a long period is no outlier among short ones. */
    private static double hourlyRateOf(TimedMeterAmount amount) {
        return amount.value().doubleValue()
                / Math.max(1, Duration.between(amount.start(), amount.end()).toHours());
    }
}

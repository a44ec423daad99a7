package pl.tariffworkbench.analysis.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TradingScheduleTest {
    private static final int MOST_STOCK = 8;
    private static final long OUT_OF_REACH = Long.MIN_VALUE / 2;

    @Test
    void isFeasibleAndEarnsAsMuchAsTryingEveryStock() {
        Random random = new Random(17);
        for (int trial = 0; trial < 2000; trial++) {
            List<TradingSchedule.Day> days = randomDays(random);

            TradingSchedule schedule = TradingSchedule.best(days, BigDecimal.ZERO);

            BigDecimal stock = BigDecimal.ZERO;
            BigDecimal earned = BigDecimal.ZERO;
            for (int i = 0; i < days.size(); i++) {
                TradingSchedule.Day day = days.get(i);
                TradingSchedule.Move move = schedule.moves().get(i);
                stock = stock.add(move.injected()).subtract(move.withdrawn());
                earned = earned.add(move.withdrawn().multiply(day.sellAt()))
                        .subtract(move.injected().multiply(day.buyAt()));
                assertThat(move.injected()).isBetween(BigDecimal.ZERO, day.mostIn());
                assertThat(move.withdrawn()).isBetween(BigDecimal.ZERO, day.mostOut());
                assertThat(stock).isBetween(BigDecimal.ZERO, day.volume());
            }
            assertThat(stock).isZero();
            assertThat(earned.longValueExact()).as("%s", days).isEqualTo(byEnumeration(days));
        }
    }

    private static List<TradingSchedule.Day> randomDays(Random random) {
        List<TradingSchedule.Day> days = new ArrayList<>();
        for (int left = 1 + random.nextInt(12); left > 0; left--) {
            int price = random.nextInt(25) - 5;
            days.add(new TradingSchedule.Day(
                    LocalDate.EPOCH.plusDays(days.size()),
                    BigDecimal.valueOf(random.nextInt(MOST_STOCK + 1)),
                    BigDecimal.valueOf(random.nextInt(5)),
                    BigDecimal.valueOf(random.nextInt(5)),
                    BigDecimal.valueOf(price + random.nextInt(3)),
                    BigDecimal.valueOf(price - random.nextInt(3))));
        }
        return days;
    }

    /** With whole limits, some best schedule moves whole quantities. */
    private static long byEnumeration(List<TradingSchedule.Day> days) {
        long[] best = new long[MOST_STOCK + 1];
        Arrays.fill(best, 1, best.length, OUT_OF_REACH);
        for (TradingSchedule.Day day : days) {
            long[] next = new long[best.length];
            Arrays.fill(next, OUT_OF_REACH);
            for (int before = 0; before < best.length; before++) {
                int highest =
                        Math.min(day.volume().intValue(), before + day.mostIn().intValue());
                for (int after = Math.max(0, before - day.mostOut().intValue()); after <= highest; after++) {
                    long price = (after > before ? day.buyAt() : day.sellAt()).longValue();
                    next[after] = Math.max(next[after], best[before] - (after - before) * price);
                }
            }
            best = next;
        }
        return best[0];
    }
}

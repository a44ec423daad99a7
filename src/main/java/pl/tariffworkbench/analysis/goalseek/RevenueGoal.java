package pl.tariffworkbench.analysis.goalseek;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.analysis.repricing.RateFigureClassifier;
import pl.tariffworkbench.domain.input.NumberFieldKind;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Rational;
import pl.tariffworkbench.domain.value.Unit;

/**
 * The net revenue that new rates should earn, and the limits on them.
 *
 * @param movable the rates that may change
 * @param capPercent the most by which any one item's bill may rise; null for no cap
 * @param fixedSharePercent the part of the revenue from rates that fixed fees should earn; null to leave it free
 */
public record RevenueGoal(
        BigDecimal revenue,
        Set<TariffCellAddress> movable,
        @Nullable BigDecimal capPercent,
        @Nullable BigDecimal fixedSharePercent) {
    /** A revenue that is at most 0.05% short meets the goal. */
    public static final BigDecimal TOLERANCE = new BigDecimal("0.0005");

    public static final NumberFieldKind REVENUE = NumberFieldKind.positive("R", Unit.PLN);
    public static final NumberFieldKind CAP = NumberFieldKind.nonNegative("c", Unit.PERCENT);
    public static final NumberFieldKind FIXED_SHARE =
            NumberFieldKind.nonNegative("s", Unit.PERCENT).atMost(100);

    public RevenueGoal {
        revenue = revenue.setScale(Money.PLACES, RoundingMode.DOWN);
        movable = Set.copyOf(movable);
    }

    /** Every rate may move, with no other limit. */
    public static RevenueGoal of(BigDecimal revenue, TariffVersion version) {
        return new RevenueGoal(revenue, Set.copyOf(RateFigureClassifier.of(version)), null, null);
    }

    /** The name for the resulting draft, such as "GSP 1/2018 for 850 000 zł". */
    public Message draftName(TariffVersion base) {
        BigDecimal shown = Rational.of(revenue).fitsIn(0) ? revenue.setScale(0, RoundingMode.DOWN) : revenue;
        return Message.of("goal.draftName", base.name(), shown);
    }

    public boolean isMetBy(Money earned) {
        BigDecimal gap = revenue.subtract(earned.zloty());
        return gap.signum() >= 0 && gap.compareTo(revenue.multiply(TOLERANCE)) <= 0;
    }
}

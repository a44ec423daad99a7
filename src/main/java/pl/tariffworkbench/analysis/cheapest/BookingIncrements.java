package pl.tariffworkbench.analysis.cheapest;

import java.math.BigDecimal;
import java.math.RoundingMode;
import pl.tariffworkbench.domain.storage.StorageFeeComponent;
import pl.tariffworkbench.domain.value.Rational;

/** The search counts in the steps that can be booked: the version's unit of volume, and 0.001 MWh/h. */
record BookingIncrements(BigDecimal volumeUnit) {
    static final int KINDS = Capacities.KINDS.size();
    static final int VOLUME = Capacities.KINDS.indexOf(StorageFeeComponent.VOLUME);
    static final int INJECTION = Capacities.KINDS.indexOf(StorageFeeComponent.INJECTION);
    static final int WITHDRAWAL = Capacities.KINDS.indexOf(StorageFeeComponent.WITHDRAWAL);

    private static final BigDecimal CAPACITY = new BigDecimal("0.001");

    BigDecimal size(int kind) {
        return Capacities.KINDS.get(kind).isHourly() ? CAPACITY : volumeUnit;
    }

    Rational in(Rational amount, int kind) {
        return amount.dividedBy(Rational.of(size(kind)));
    }

    /** The fewest whole steps that hold the amount. */
    double holding(BigDecimal amount, int kind) {
        return amount.divide(size(kind), 0, RoundingMode.CEILING).doubleValue();
    }

    BigDecimal amount(double steps, int kind) {
        BigDecimal amount =
                size(kind).multiply(BigDecimal.valueOf(Math.round(steps))).stripTrailingZeros();
        return amount.setScale(Math.max(0, amount.scale()), RoundingMode.UNNECESSARY);
    }
}

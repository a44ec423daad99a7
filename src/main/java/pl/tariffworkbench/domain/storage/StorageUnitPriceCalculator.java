package pl.tariffworkbench.domain.storage;

import java.math.BigDecimal;
import java.util.Map;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.value.Rational;
import pl.tariffworkbench.domain.value.Unit;

/**
 * Calculates the price of one package, one MWh or one MWh/h over a period, by the same fees as a booking, before any
 * rounding.
 */
public final class StorageUnitPriceCalculator {
    private StorageUnitPriceCalculator() {}

    /** Refused where the version lacks a figure. Whether the period is offered is not checked. */
    public static Rational of(
            StorageTariff tariff,
            StorageGroup group,
            StorageContractTerm term,
            DayRange period,
            StorageFeeComponent component) {
        Input one = new Input(component.code(), "", BigDecimal.ONE, Unit.NONE, component.label());
        StorageBooking booking = new StorageBooking(group, term, period, Map.of(component, one));
        return new StorageBookingFees(booking, tariff.figures())
                .all().stream().map(fee -> fee.working().value()).reduce(Rational.ZERO, Rational::plus);
    }
}

package pl.tariffworkbench.analysis.checks;

import java.math.BigDecimal;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffRow;
import pl.tariffworkbench.domain.transit.TransitTariff;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.domain.value.Rational;
import pl.tariffworkbench.domain.value.Unit;

/** Each point's rate is printed twice: 1 zł/MWh is 0.1 gr/kWh. */
final class TransitChecks {

    private TransitChecks() {}

    static void run(VersionCheckContext inspection) {
        for (TariffRow point : inspection.version().rows(TransitTariff.RATES)) {
            TariffCellAddress address = new TariffCellAddress(TransitTariff.RATES, point.id(), "hourly");
            inspection
                    .number(TransitTariff.RATES, point.id(), "daily")
                    .ifPresent(daily -> inspection
                            .number(address)
                            .ifPresent(hourly -> compare(daily, hourly, address, inspection)));
        }
    }

    /** Both are rounded, so they may differ by less than one in the last of the four places that tariffs print. */
    private static void compare(
            BigDecimal daily, BigDecimal hourly, TariffCellAddress address, VersionCheckContext inspection) {
        int places = Math.max(4, hourly.scale());
        BigDecimal converted = daily.movePointLeft(1);
        if (converted.subtract(hourly).abs().compareTo(BigDecimal.ONE.movePointLeft(places)) >= 0) {
            inspection.reportRelation(
                    TariffCheckFinding.Check.TRANSIT_UNITS,
                    address,
                    Rational.of(converted).round(places),
                    "check.transitUnits",
                    inspection.inUnitOf(address, hourly),
                    Quantity.of(daily, Unit.PLN_PER_MWH),
                    inspection.inUnitOf(address, Rational.of(converted).round(places)));
        }
    }
}

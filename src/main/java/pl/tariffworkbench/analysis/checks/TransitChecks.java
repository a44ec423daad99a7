package pl.tariffworkbench.analysis.checks;

import java.math.BigDecimal;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffRow;
import pl.tariffworkbench.domain.transit.TransitTariff;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.domain.value.Rational;
import pl.tariffworkbench.domain.value.Unit;

/** Checks that each point's daily and hourly rates agree: 1 zł/MWh is 0.1 gr/kWh. */
record TransitChecks(VersionUnderCheck checked) {

    void run() {
        for (TariffRow point : checked.rows(TransitTariff.RATES)) {
            point.number("daily")
                    .ifPresent(daily -> point.number("hourly").ifPresent(hourly -> compare(point, daily, hourly)));
        }
    }

    /** Both are rounded, so they may differ by less than one in the last of the four places that tariffs print. */
    private void compare(TariffRow point, BigDecimal daily, BigDecimal hourly) {
        TariffCellAddress address = new TariffCellAddress(TransitTariff.RATES, point.id(), "hourly");
        int places = Math.max(4, hourly.scale());
        BigDecimal converted = daily.movePointLeft(1);
        if (converted.subtract(hourly).abs().compareTo(BigDecimal.ONE.movePointLeft(places)) >= 0) {
            BigDecimal implied = Rational.of(converted).round(places);
            checked.reportRelation(
                    TariffCheckFinding.Check.TRANSIT_UNITS,
                    address,
                    implied,
                    "check.transitUnits",
                    checked.inUnitOf(address, hourly),
                    Quantity.of(daily, Unit.PLN_PER_MWH),
                    checked.inUnitOf(address, implied));
        }
    }
}

package pl.tariffworkbench.ui.quote.need;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.Month;
import java.util.List;
import pl.tariffworkbench.analysis.cheapest.Capacities;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.storage.PeriodUnit;
import pl.tariffworkbench.domain.storage.StorageTariff;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.RefusalException;

/** What the form holds at first, so that it has something to show. */
final class ExampleNeed {
    static final Capacities LEVEL = of(10_000, 3, 14);

    static final Month FIRST_MONTH = Month.MAY;

    /** Filled over the summer, and emptied over the winter. */
    static final List<Capacities> MONTHS = List.of(
            of(4_000, 5, 0),
            of(8_000, 5, 0),
            of(12_000, 5, 0),
            of(16_000, 5, 0),
            of(20_000, 5, 0),
            of(20_000, 0, 4),
            of(20_000, 0, 12),
            of(17_000, 0, 24),
            of(13_000, 0, 30),
            of(8_000, 0, 26),
            of(4_000, 0, 12),
            of(1_000, 0, 4));

    private ExampleNeed() {}

    /** The storage year in which the version is in force, today if possible. */
    static DayRange storageYear(TariffVersion version, LocalDate today) {
        LocalDate first = version.validity().from();
        LocalDate day = first == null || version.validity().covers(today) ? today : first;
        try {
            return PeriodUnit.STORAGE_YEARS.period(
                    PeriodUnit.STORAGE_YEARS.startOnOrBefore(day, StorageTariff.of(version)), 1);
        } catch (RefusalException noStorageYear) {
            return PeriodUnit.TWELVE_MONTHS.period(day.withDayOfMonth(1), 1);
        }
    }

    private static Capacities of(int volume, int injection, int withdrawal) {
        return new Capacities(
                BigDecimal.valueOf(volume), BigDecimal.valueOf(injection), BigDecimal.valueOf(withdrawal));
    }
}

package pl.tariffworkbench.ui.quote.need;

import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.storage.Component;
import pl.tariffworkbench.domain.storage.PeriodUnit;
import pl.tariffworkbench.domain.storage.StorageTariff;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.RefusalException;
import pl.tariffworkbench.domain.value.Value;

/** What the form holds until the user has typed a need, so that it has something to show. */
final class ExampleNeed {

    private static final Map<Component, Value> LEVEL = amounts(10_000, 3, 14);

    private static final Month FIRST_MONTH = Month.MAY;

    /** Filled over the summer, and emptied over the winter. */
    private static final List<Map<Component, Value>> MONTHS = List.of(
            amounts(4_000, 5, 0),
            amounts(8_000, 5, 0),
            amounts(12_000, 5, 0),
            amounts(16_000, 5, 0),
            amounts(20_000, 5, 0),
            amounts(20_000, 0, 4),
            amounts(20_000, 0, 12),
            amounts(17_000, 0, 24),
            amounts(13_000, 0, 30),
            amounts(8_000, 0, 26),
            amounts(4_000, 0, 12),
            amounts(1_000, 0, 4));

    private ExampleNeed() {}

    static TypedNeed under(TariffVersion version, LocalDate today) {
        DayRange year = storageYear(version, today);
        YearMonth first = year.firstMonth().with(FIRST_MONTH);
        return new TypedNeed(
                new NeedTerms(version.id(), Optional.empty(), NeedTerms.Service.FIRM),
                false,
                new TypedNeed.Level(year.from(), year.to(), LEVEL),
                IntStream.range(0, MONTHS.size())
                        .mapToObj(row ->
                                new TypedNeed.MonthRow(first.plusMonths(row).toString(), MONTHS.get(row)))
                        .toList());
    }

    /** The storage year in which the version is in force, today if possible. */
    private static DayRange storageYear(TariffVersion version, LocalDate today) {
        LocalDate first = version.validity().from();
        LocalDate day = first == null || version.validity().covers(today) ? today : first;
        try {
            return PeriodUnit.STORAGE_YEARS.period(
                    PeriodUnit.STORAGE_YEARS.startOnOrBefore(day, StorageTariff.of(version)), 1);
        } catch (RefusalException noStorageYear) {
            return PeriodUnit.TWELVE_MONTHS.period(day.withDayOfMonth(1), 1);
        }
    }

    /** A zero is left blank. */
    private static Map<Component, Value> amounts(int volume, int injection, int withdrawal) {
        return Map.of(Component.VOLUME, volume, Component.INJECTION, injection, Component.WITHDRAWAL, withdrawal)
                .entrySet()
                .stream()
                .filter(amount -> amount.getValue() > 0)
                .collect(Collectors.toMap(Map.Entry::getKey, amount -> Value.of(amount.getValue())));
    }
}

package pl.tariffworkbench.domain.storage;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.value.CodedEnum;

/**
 * The unit in which a booking's period is counted. A long-term contract has two such units, and not every group offers
 * both.
 */
public enum BookingPeriodUnit implements CodedEnum {
    STORAGE_YEARS(StorageContractTerm.LONG),
    /** Twelve gas months, from any month. */
    TWELVE_MONTHS(StorageContractTerm.LONG),
    MONTHS(StorageContractTerm.MONTHLY),
    WEEKS(StorageContractTerm.WEEKLY),
    DAYS(StorageContractTerm.DAILY);

    public static final int DAYS_IN_WEEK = 7;
    private static final int MONTHS_IN_YEAR = 12;

    private final StorageContractTerm term;

    BookingPeriodUnit(StorageContractTerm term) {
        this.term = term;
    }

    public StorageContractTerm term() {
        return term;
    }

    /** The period of {@code count} units from a first day. */
    public DayRange period(LocalDate from, int count) {
        return switch (this) {
            case STORAGE_YEARS, TWELVE_MONTHS -> DayRange.ofMonths(from, count * MONTHS_IN_YEAR);
            case MONTHS -> DayRange.ofMonths(from, count);
            case WEEKS -> DayRange.ofDays(from, count * DAYS_IN_WEEK);
            case DAYS -> DayRange.ofDays(from, count);
        };
    }

    /** How many whole units lie between a period's first day and its end. */
    int countIn(DayRange period) {
        int months = Math.toIntExact(
                ChronoUnit.MONTHS.between(period.from(), period.to().plusDays(1)));
        return switch (this) {
            case STORAGE_YEARS, TWELVE_MONTHS -> months / MONTHS_IN_YEAR;
            case MONTHS -> months;
            case WEEKS -> period.length() / DAYS_IN_WEEK;
            case DAYS -> period.length();
        };
    }

    /** The latest day, no later than the given one, on which such a period may begin. */
    public LocalDate startOnOrBefore(LocalDate day, StorageTariff tariff) {
        return switch (this) {
            case STORAGE_YEARS -> {
                LocalDate start = tariff.storageYearStart().atYear(day.getYear());
                yield start.isAfter(day) ? start.minusYears(1) : start;
            }
            case TWELVE_MONTHS, MONTHS -> day.withDayOfMonth(1);
            case WEEKS, DAYS -> day;
        };
    }

    /** The first day, later than the given one, on which such a period may begin. */
    public LocalDate startAfter(LocalDate day, StorageTariff tariff) {
        LocalDate latest = startOnOrBefore(day, tariff);
        return switch (this) {
            case STORAGE_YEARS -> latest.plusYears(1);
            case TWELVE_MONTHS, MONTHS -> latest.plusMonths(1);
            case WEEKS, DAYS -> latest.plusDays(1);
        };
    }
}

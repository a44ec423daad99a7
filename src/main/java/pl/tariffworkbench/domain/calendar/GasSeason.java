package pl.tariffworkbench.domain.calendar;

import java.time.LocalDate;
import java.time.Month;

/** The two seasons in which gas is traded: summer from April to September, and winter from October to March. */
public enum GasSeason {
    SUMMER(Month.APRIL),
    WINTER(Month.OCTOBER);

    private final Month first;

    GasSeason(Month first) {
        this.first = first;
    }

    public static GasSeason of(LocalDate day) {
        return SUMMER.lastStartBy(day).isAfter(WINTER.lastStartBy(day)) ? SUMMER : WINTER;
    }

    /** The latest day, no later than the given one, on which this season began. */
    public LocalDate lastStartBy(LocalDate day) {
        LocalDate start = LocalDate.of(day.getYear(), first, 1);
        return start.isAfter(day) ? start.minusYears(1) : start;
    }
}

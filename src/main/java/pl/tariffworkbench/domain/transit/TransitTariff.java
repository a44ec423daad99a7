package pl.tariffworkbench.domain.transit;

import java.time.Month;
import java.util.Locale;
import java.util.Optional;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.Figures;
import pl.tariffworkbench.domain.calculation.Term;

/** The typed view of a transit version's tables. */
public record TransitTariff(Figures figures) {

    public static final String RATES = "rates";
    public static final String NOTICE_PERIODS = "notice-periods";
    static final String CONNECTION = "connection";

    public static final String MONTH_COEFFICIENTS = "month-coefficients";

    /** Each row's id is the first month of its quarter. */
    public static final String QUARTER_COEFFICIENTS = "quarter-coefficients";

    private static final String ENTRY_SPECIFICATION = "entry-specification";
    private static final String EXIT_QUALITY = "exit-quality";

    private static final int MOST_PLACES = 10;
    private static final int MOST_MONTHS = 120;

    /** Turns an amount worked out from the hourly rate into złoty. */
    static Term inZloty(Term grosz) {
        return grosz.dividedBy(Term.constant(100));
    }

    /** In grosz for 1 kWh/h held for an hour (3). */
    Figure hourlyRate(String point) {
        return figures.number(RATES, point, "hourly");
    }

    /** In złoty for 1 MWh/d held for a day (3). */
    Figure dailyRate(String point) {
        return figures.number(RATES, point, "daily");
    }

    boolean isForwardEntry(String point) {
        return figures.text(RATES, point, "forward").equals("entry");
    }

    Figure monthCoefficient(Month month) {
        return figures.number(MONTH_COEFFICIENTS, rowOf(month), Figures.VALUE);
    }

    /** The coefficient of the quarter that holds a month. */
    Figure quarterCoefficient(Month month) {
        return figures.number(QUARTER_COEFFICIENTS, rowOf(month.firstMonthOfQuarter()), Figures.VALUE);
    }

    /** A contract of so many months or more is long-term (2.20). */
    int longTermMonths() {
        return figures.general("long-term-months").countBetween(1, MOST_MONTHS);
    }

    public Figure dayDivisor() {
        return figures.general("day-divisor").positive();
    }

    Figure hourDivisor() {
        return figures.general("hour-divisor").positive();
    }

    Figure virtualFactor() {
        return figures.general("virtual-factor");
    }

    Figure virtualPlaces() {
        return places("virtual-places");
    }

    Figure interruptionPlaces() {
        return places("interruption-places");
    }

    Figure interruptionFloor() {
        return figures.general("interruption-floor");
    }

    Figure overrunMultiplier() {
        return figures.general("overrun-multiplier");
    }

    /** The percentage of the outlay that a connection group pays (6.3). */
    Figure connectionShare(String group) {
        return figures.number(CONNECTION, group, "share");
    }

    Optional<Figure> entryMinimum(String parameter) {
        return figures.findNumber(ENTRY_SPECIFICATION, parameter, "min");
    }

    Optional<Figure> entryMaximum(String parameter) {
        return figures.findNumber(ENTRY_SPECIFICATION, parameter, "max");
    }

    Figure exitLimit(String parameter) {
        return figures.number(EXIT_QUALITY, parameter, "limit");
    }

    Figure exitRebateFactor(String parameter) {
        return figures.number(EXIT_QUALITY, parameter, "factor");
    }

    Figure noticePeriod(String event) {
        return figures.number(NOTICE_PERIODS, event, "days");
    }

    private Figure places(String row) {
        Figure places = figures.general(row);
        places.countBetween(0, MOST_PLACES);
        return places;
    }

    private static String rowOf(Month month) {
        return month.name().toLowerCase(Locale.ROOT);
    }
}

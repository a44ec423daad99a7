package pl.tariffworkbench.domain.network;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.util.Comparator;
import java.util.List;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.Figures;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.calendar.GasCalendar;
import pl.tariffworkbench.domain.common.TimeLimit;
import pl.tariffworkbench.domain.tariff.TariffRow;

/**
 * The typed view of a network code's tables.
 */
public record NetworkCode(Figures figures) {

    private static final String CLOCK = "clock";
    private static final String QUALITY_LIMITS = "quality-limits";
    private static final String DEW_POINTS = "dew-points";
    private static final String QUALITY_FACTORS = "quality-factors";
    private static final String METERS = "meters";
    private static final String MONTHLY_DEADLINES = "monthly-deadlines";

    private static final int MONTHS_IN_YEAR = 12;
    private static final int LAST_HOUR = 23;

    /** A dew point limit, with the pressure at which it is measured. */
    record DewPoint(Figure limit, Figure pressure) {}

    GasCalendar calendar() {
        return figures.calendar();
    }

    Figure nominationCapacity() {
        return figures.general("nomination-capacity");
    }

    public NominationTimetable nominationTimetable(LocalDate gasDay) {
        LocalDate dayBefore = gasDay.minusDays(1);
        return new NominationTimetable(
                calendar().timeOf(DayRange.of(gasDay)),
                timeIn(dayBefore, "nomination-closes"),
                timeIn(dayBefore, "nomination-answer"),
                timeIn(dayBefore, "renomination-opens"),
                timeIn(dayBefore, "renomination-closes"),
                timeIn(gasDay, "renomination-phone"),
                clock("renomination-lead").count(),
                clock("renomination-answer").count());
    }

    Figure correctionTime() {
        return clock("correction-time");
    }

    public Figure deviationTolerance() {
        return figures.general("deviation-tolerance");
    }

    Figure deviationFactor() {
        return figures.general("deviation-factor");
    }

    Figure zeroNominationFactor() {
        return figures.general("zero-nomination-factor");
    }

    int underuseMonths() {
        return figures.general("underuse-months").countBetween(1, MONTHS_IN_YEAR);
    }

    Figure leastUseOfCapacity() {
        return figures.general("underuse-capacity");
    }

    Figure leastUseOfQuantity() {
        return figures.general("underuse-quantity");
    }

    public Figure contentLimit(LimitedSubstance substance) {
        return figures.number(QUALITY_LIMITS, substance.code(), Figures.VALUE).positive();
    }

    public Figure calorificMinimum() {
        return figures.number(QUALITY_LIMITS, "calorific-minimum", Figures.VALUE)
                .positive();
    }

    public Figure calorificLowerLimit() {
        return figures.number(QUALITY_LIMITS, "calorific-lower-limit", Figures.VALUE);
    }

    Figure qualityFactor(String row, OffSpecGasPoint side) {
        return figures.number(QUALITY_FACTORS, row, side.code());
    }

    /** The limit of the day's season. A season lasts until the next one begins. */
    DewPoint dewPointOn(LocalDate day) {
        String season = figures.rows(DEW_POINTS).stream()
                .map(TariffRow::id)
                .min(Comparator.comparingInt(row -> monthsIntoSeason(row, day)))
                .orElseThrow(() -> Figures.refusal(
                        "6.2.2", "network.quality.noSeasons", figures.version().name()));
        return new DewPoint(
                figures.number(DEW_POINTS, season, "limit"), figures.number(DEW_POINTS, season, "pressure"));
    }

    int priceLagMonths() {
        return figures.general("price-lag").count();
    }

    Figure restrictionCapacity() {
        return figures.general("restriction-capacity");
    }

    public Figure supplyLevels() {
        return figures.general("supply-levels");
    }

    /** The twelve months that end in a plan's year, whose mean is supply level 2. */
    DayRange meanPeriod(int planYear) {
        LocalDate from = LocalDate.of(planYear - 1, monthOfYear("mean-year-month"), 1);
        return DayRange.ofMonths(from, MONTHS_IN_YEAR);
    }

    LocalDate minimumReportDay(int planYear) {
        return YearMonth.of(planYear, monthOfYear("minimum-report-month")).atEndOfMonth();
    }

    int householdNoticeMonths() {
        return figures.general("household-notice").count();
    }

    /** The least time from an order to the start with a new supplier (8.1.9.2). */
    public TimeLimit switchWaitingTime() {
        return deadline("8.1.9.2");
    }

    TimeLimit deadline(String row) {
        return TimeLimit.deadline(figures, row);
    }

    List<TariffRow> monthlyDuties() {
        return figures.rows(MONTHLY_DEADLINES);
    }

    TimeLimit monthlyDeadline(TariffRow duty) {
        return new TimeLimit(
                figures.number(MONTHLY_DEADLINES, duty.id(), "days"),
                figures.constant(TimeLimit.Counting.class, MONTHLY_DEADLINES, duty.id(), "counted"));
    }

    List<MeterRequirementRow> meters() {
        return figures.rows(METERS).stream().map(this::meter).toList();
    }

    Figure recorderPressure() {
        return figures.general("recorder-pressure");
    }

    private MeterRequirementRow meter(TariffRow row) {
        return new MeterRequirementRow(
                row.title(),
                figures.clause(METERS, row.id(), "meter"),
                figures.text(METERS, row.id(), "point-type"),
                figures.findText(METERS, row.id(), "gas"),
                figures.findNumber(METERS, row.id(), "pressure-max"),
                figures.constant(RequiredMeterRule.Meter.class, METERS, row.id(), "meter"),
                figures.findText(METERS, row.id(), "smallest"),
                figures.findText(METERS, row.id(), "largest"));
    }

    private int monthsIntoSeason(String season, LocalDate day) {
        int first = figures.number(DEW_POINTS, season, "first-month").countBetween(1, MONTHS_IN_YEAR);
        return Math.floorMod(day.getMonthValue() - first, MONTHS_IN_YEAR);
    }

    private int monthOfYear(String row) {
        return figures.general(row).countBetween(1, MONTHS_IN_YEAR);
    }

    private Figure clock(String row) {
        return figures.number(CLOCK, row, Figures.VALUE);
    }

    /** A row's hour within a gas day. An hour before the gas day's start falls on the next calendar date. */
    private ZonedDateTime timeIn(LocalDate gasDay, String row) {
        LocalTime time = LocalTime.of(clock(row).countBetween(0, LAST_HOUR), 0);
        LocalDate date = time.isBefore(calendar().dayStart()) ? gasDay.plusDays(1) : gasDay;
        return ZonedDateTime.of(date, time, GasCalendar.POLAND);
    }
}

package pl.tariffworkbench.domain.formula;

import static pl.tariffworkbench.domain.calculation.DayAndHourCounts.days;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import pl.tariffworkbench.domain.calculation.CalendarOrCountFact;
import pl.tariffworkbench.domain.calculation.DayAndHourCounts;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.formula.CompiledExpression.Numeric;
import pl.tariffworkbench.domain.formula.UnitDimension.Base;
import pl.tariffworkbench.domain.formula.syntax.FormulaFunction;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Unit;

/**
 * The calendar functions of formulas, such as HOURS() and MONTHS(). The month and the year are those of the billing
 * period's first day.
 */
final class FormulaCalendarFunctions {

    /** The symbols that the tariff regulation uses, unless a rule or a version gives them another meaning. */
    static final List<FormulaName> NAMES = List.of(
            name("T", FormulaFunction.HOURS), name("d", FormulaFunction.DAYS), name("k", FormulaFunction.MONTHS));

    private FormulaCalendarFunctions() {}

    static Numeric of(FormulaFunction function) {
        return switch (function) {
            case HOURS -> numeric(Base.HOUR.unit(), at -> hours("T", at.measuredPeriod(), at));
            case DAYS -> numeric(Base.DAY.unit(), at -> days("d", at.measuredPeriod()));
            case MONTHS -> numeric(Base.MONTH.unit(), FormulaCalendarFunctions::months);
            case WHOLEMONTHS -> numeric(Base.MONTH.unit(), at -> wholeMonths(at.measuredPeriod()));
            case MONTH -> ofFirstDay("m", "formula.fact.month", LocalDate::getMonthValue);
            case YEAR -> ofFirstDay("r", "formula.fact.year", LocalDate::getYear);
            case MONTHDAYS -> ratio(Base.DAY, Base.MONTH, at -> days("Dm", month(at)));
            case MONTHHOURS -> ratio(Base.HOUR, Base.MONTH, at -> hours("Tm", month(at), at));
            case YEARDAYS -> ratio(Base.DAY, Base.YEAR, at -> days("Dr", year(at)));
            case YEARHOURS -> ratio(Base.HOUR, Base.YEAR, at -> hours("Tr", year(at), at));
            default -> throw new IllegalArgumentException(function + " is not a function of the calendar");
        };
    }

    /** Each month that the period touches counts in full; between readings, each month that begins in it. */
    static CalendarOrCountFact months(FormulaEvaluation at) {
        DayRange period = at.measuredPeriod();
        boolean betweenReadings = at.exposed().isBetweenReadings();
        int months = Lists.count(
                period.byMonth(), part -> !betweenReadings || part.from().getDayOfMonth() == 1);
        Message meaning = Message.of(betweenReadings ? "formula.fact.monthsBegun" : "formula.fact.months", period);
        return new CalendarOrCountFact("k", months, Unit.MONTH, meaning);
    }

    private static CalendarOrCountFact hours(String symbol, DayRange days, FormulaEvaluation at) {
        return DayAndHourCounts.hours(symbol, days, at.tariff().calendar());
    }

    private static CalendarOrCountFact wholeMonths(DayRange period) {
        return new CalendarOrCountFact(
                "kp", period.wholeMonths(), Unit.MONTH, Message.of("formula.fact.wholeMonths", period));
    }

    private static Numeric ofFirstDay(String symbol, String key, ToIntFunction<LocalDate> number) {
        return numeric(
                UnitDimension.PLAIN,
                at -> new CalendarOrCountFact(
                        symbol, number.applyAsInt(at.period().from()), Unit.NONE, Message.of(key)));
    }

    private static FormulaName name(String symbol, FormulaFunction function) {
        return new FormulaName.Calendar(symbol, Unit.NONE, Message.of("formula.symbol." + function.code()), function);
    }

    private static DayRange month(FormulaEvaluation at) {
        return DayRange.of(at.period().firstMonth());
    }

    private static DayRange year(FormulaEvaluation at) {
        return DayRange.ofMonths(at.period().from().withDayOfYear(1), 12);
    }

    private static Numeric numeric(UnitDimension unit, Function<FormulaEvaluation, Term> term) {
        return new Numeric(InferredExpressionUnit.of(unit), term);
    }

    /** A count such as MONTHDAYS(), which the unit check may read either as days a month or as days. */
    private static Numeric ratio(Base counted, Base whole, Function<FormulaEvaluation, Term> term) {
        return new Numeric(InferredExpressionUnit.of(counted.per(whole), counted.unit()), term);
    }
}

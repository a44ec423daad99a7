package pl.tariffworkbench.domain.formula;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import pl.tariffworkbench.domain.calculation.CalendarOrCountFact;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.formula.UnitDimension.Base;
import pl.tariffworkbench.domain.formula.syntax.FormulaFunction;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Unit;

/** The calendar's functions. The month and the year are those of the billing period's first day. */
final class FormulaCalendarFunctions {

    /** The symbols that the tariff regulation uses, unless a rule or a version gives them another meaning. */
    static final List<Map.Entry<String, FormulaFunction>> SYMBOLS = List.of(
            Map.entry("T", FormulaFunction.HOURS),
            Map.entry("d", FormulaFunction.DAYS),
            Map.entry("k", FormulaFunction.MONTHS));

    private FormulaCalendarFunctions() {}

    static CompiledExpression.Numeric of(FormulaFunction function) {
        return switch (function) {
            case HOURS -> numeric(Base.HOUR.unit(), at -> hours("T", at.measuredPeriod(), at));
            case DAYS -> numeric(Base.DAY.unit(), at -> days("d", at.measuredPeriod()));
            case MONTHS -> numeric(Base.MONTH.unit(), FormulaCalendarFunctions::months);
            case WHOLEMONTHS -> numeric(Base.MONTH.unit(), at -> wholeMonths(at.measuredPeriod()));
            case MONTH ->
                numeric(
                        UnitDimension.PLAIN,
                        at -> number("m", at.period().from().getMonthValue(), "formula.fact.month"));
            case YEAR ->
                numeric(
                        UnitDimension.PLAIN,
                        at -> number("r", at.period().from().getYear(), "formula.fact.year"));
            case MONTHDAYS -> ratio(Base.DAY, Base.MONTH, at -> days("Dm", month(at)));
            case MONTHHOURS -> ratio(Base.HOUR, Base.MONTH, at -> hours("Tm", month(at), at));
            case YEARDAYS -> ratio(Base.DAY, Base.YEAR, at -> days("Dr", year(at)));
            case YEARHOURS -> ratio(Base.HOUR, Base.YEAR, at -> hours("Tr", year(at), at));
            default -> throw new IllegalArgumentException(function + " is not a function of the calendar");
        };
    }

    static CalendarOrCountFact days(String symbol, DayRange days) {
        return new CalendarOrCountFact(symbol, days.length(), Unit.DAY, Message.of("core.fact.days", days));
    }

    /** Each month that the period touches counts in full; between readings, each month that begins in it. */
    static CalendarOrCountFact months(FormulaEvaluation at) {
        DayRange period = at.measuredPeriod();
        boolean betweenReadings = at.exposed().isBetweenReadings();
        long months = period.byMonth().stream()
                .filter(part -> !betweenReadings || part.from().getDayOfMonth() == 1)
                .count();
        return new CalendarOrCountFact(
                "k",
                months,
                Unit.MONTH,
                Message.of(betweenReadings ? "formula.fact.monthsBegun" : "formula.fact.months", period));
    }

    private static CalendarOrCountFact hours(String symbol, DayRange days, FormulaEvaluation at) {
        return new CalendarOrCountFact(
                symbol, at.tariff().calendar().hoursIn(days), Unit.HOUR, Message.of("core.fact.hours", days));
    }

    private static CalendarOrCountFact wholeMonths(DayRange period) {
        return new CalendarOrCountFact(
                "kp", period.wholeMonths(), Unit.MONTH, Message.of("formula.fact.wholeMonths", period));
    }

    private static CalendarOrCountFact number(String symbol, int number, String key) {
        return new CalendarOrCountFact(symbol, number, Unit.NONE, Message.of(key));
    }

    private static DayRange month(FormulaEvaluation at) {
        return DayRange.of(at.period().firstMonth());
    }

    private static DayRange year(FormulaEvaluation at) {
        return DayRange.ofMonths(at.period().from().withDayOfYear(1), 12);
    }

    private static CompiledExpression.Numeric numeric(UnitDimension unit, Function<FormulaEvaluation, Term> term) {
        return new CompiledExpression.Numeric(InferredUnit.of(unit), term);
    }

    /** A count such as MONTHDAYS(), which the unit check may read either as days a month or as days. */
    private static CompiledExpression.Numeric ratio(Base counted, Base whole, Function<FormulaEvaluation, Term> term) {
        return new CompiledExpression.Numeric(InferredUnit.of(counted.per(whole), counted.unit()), term);
    }
}

package pl.tariffworkbench.domain.rule;

import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.calculation.Step;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Unit;

/**
 * One amount on a bill: a fee or a rebate for one billing period under one set of rates. Charges are positive and
 * rebates negative.
 *
 * @param component what is charged
 * @param period null for a charge that has no date
 * @param working the exact amount, before rounding
 * @param componentCode names the component in JSON
 */
public record Line(Message component, @Nullable DayRange period, String clause, Step working, String componentCode) {

    /** A line whose code is the last segment of its component's key. */
    public Line(Message component, @Nullable DayRange period, String clause, Step working) {
        this(
                component,
                period,
                clause,
                working,
                component.key().substring(component.key().lastIndexOf('.') + 1));
    }

    /** A line whose amount, in złoty, is explained under a symbol that means its component. */
    public static Line of(Message component, @Nullable DayRange period, String clause, String symbol, Term amount) {
        return new Line(component, period, clause, amount.named(symbol, Unit.PLN, component));
    }

    /** From the first day of any of the lines to the last; empty if none has a date. */
    public static Optional<DayRange> spanOf(List<Line> lines) {
        return lines.stream().flatMap(line -> Stream.ofNullable(line.period)).reduce(DayRange::spanWith);
    }

    /** The working, rounded once, to the grosz. */
    public Money amount() {
        return Money.rounded(working.value());
    }

    /** The gas month in which the line's period begins. */
    public Optional<YearMonth> month() {
        return Optional.ofNullable(period).map(DayRange::firstMonth);
    }
}

package pl.tariffworkbench.analysis.learn.picture;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pl.tariffworkbench.analysis.learn.InputsByName;
import pl.tariffworkbench.analysis.learn.WorkedExample;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.network.NetworkCode;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.domain.value.Rational;

/** What was taken each day, against the tolerance round what was nominated. */
public record CorridorPicture(Quantity tolerance, List<Day> days) implements Picture {

    /** In m³, and the charge in złoty. */
    public record Day(
            LocalDate date, Rational nominated, Rational least, Rational most, Rational taken, BigDecimal charge) {}

    static Optional<CorridorPicture> of(WorkedExample example) {
        if (!example.rule().id().equals("network.deviation")) {
            return Optional.empty();
        }
        Figure tolerance = new NetworkCode(example.tariff()).deviationTolerance();
        Map<DayRange, BigDecimal> charges = new HashMap<>();
        example.outcome()
                .lines()
                .forEach(line -> charges.merge(requireNonNull(line.period()), line.amount(), BigDecimal::add));

        List<Day> days = new ArrayList<>();
        for (InputsByName row : example.given().rows("days")) {
            LocalDate date = row.day("date").orElseThrow();
            Input nominated = row.number("nominated").orElseThrow();
            Term margin = nominated.times(tolerance.percent());
            days.add(new Day(
                    date,
                    nominated.value(),
                    nominated.minus(margin).value(),
                    nominated.plus(margin).value(),
                    row.number("taken").orElseThrow().value(),
                    charges.getOrDefault(DayRange.of(date), Money.ZERO)));
        }
        days.sort(Comparator.comparing(Day::date));
        return Optional.of(new CorridorPicture(tolerance.quantity(), days));
    }
}

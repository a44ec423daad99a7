package pl.tariffworkbench.analysis.learn.picture;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import pl.tariffworkbench.analysis.learn.InputsByName;
import pl.tariffworkbench.analysis.learn.WorkedExample;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.value.Quantity;

/** One peak above the capacity, and the whole time for which its excess is charged. */
public record OverrunPicture(DayRange month, Quantity allowed, Quantity peak, Optional<Charge> charge)
        implements Picture {

    /** The excess is charged so many times over, for so many hours. */
    public record Charge(Quantity hours, Quantity multiplier, BigDecimal amount) {}

    static Optional<OverrunPicture> of(WorkedExample example) {
        if (!example.rule().id().endsWith(".overrun")) {
            return Optional.empty();
        }
        InputsByName given = example.given();
        // The distribution tariff counts in whole units (1.7).
        UnaryOperator<Term> counted =
                example.rule().families().contains(Family.DISTRIBUTION) ? term -> term.rounded(0) : term -> term;
        Input peak = given.number("peak").orElseThrow();
        Term allowed = given.number("limit")
                .map(counted)
                .orElseGet(() -> Term.sum(Stream.of("capacity", "shortTermCapacity")
                        .flatMap(name -> given.number(name).map(counted).stream())
                        .toList()));
        Optional<Charge> charge = example.figures().stream()
                .filter(figure -> figure.address().row().endsWith("multiplier"))
                .findFirst()
                .flatMap(multiplier -> example.symbol("T")
                        .or(() -> example.symbol("t"))
                        .map(hours -> new Charge(
                                hours.quantity(),
                                multiplier.quantity(),
                                example.outcome().net())));
        return Optional.of(new OverrunPicture(
                example.days().orElseThrow(),
                new Quantity(allowed.value(), peak.unit()),
                new Quantity(counted.apply(peak).value(), peak.unit()),
                charge));
    }
}

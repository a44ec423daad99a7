package pl.tariffworkbench.analysis.learn.picture;

import java.util.Optional;
import pl.tariffworkbench.analysis.learn.LessonResultKeys;
import pl.tariffworkbench.analysis.learn.SettledItemForTeaching;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.common.Overrun;
import pl.tariffworkbench.domain.common.RuleWithOverrunFee;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Quantity;

/** An overrun: the peak above the allowed capacity, and the month for which the excess is charged. */
public record OverrunPicture(DayRange month, Quantity allowed, Quantity peak, Optional<Charge> charge)
        implements Picture {

    /** The overrun fee, with the excess, the hours and the multiplier that make it up. */
    public record Charge(Quantity excess, Quantity hours, Quantity multiplier, Money amount, LessonResultKeys keys) {}

    static Optional<OverrunPicture> of(SettledItemForTeaching example) {
        if (!(example.rule() instanceof RuleWithOverrunFee rule)) {
            return Optional.empty();
        }
        Overrun overrun = rule.overrun(example.inputs(), example.tariff());
        Optional<Charge> charge = example.outcome().lines().stream()
                .findFirst()
                .map(line -> new Charge(
                        new Quantity(overrun.excess().value(), overrun.peak().unit()),
                        overrun.hours().quantity(),
                        rule.multiplier(example.inputs(), example.tariff()).quantity(),
                        line.amount(),
                        LessonResultKeys.of(example.item(), line)));
        return Optional.of(new OverrunPicture(
                example.days().orElseThrow(),
                overrun.allowedQuantity(),
                overrun.peak().quantity(),
                charge));
    }
}

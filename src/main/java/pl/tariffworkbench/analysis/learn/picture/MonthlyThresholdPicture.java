package pl.tariffworkbench.analysis.learn.picture;

import java.math.RoundingMode;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import pl.tariffworkbench.analysis.learn.SettledItemForTeaching;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.distribution.ForcedGroupChangeRule;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.network.CapacityUnderuseRule;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.domain.value.Rational;

/** Monthly values against a threshold, in a panel for each test. */
public record MonthlyThresholdPicture(List<Panel> panels) implements Picture {

    public record Panel(Phrase title, Quantity threshold, List<Column> columns) {}

    /** A month's value, and whether it is on the wrong side of the threshold. */
    public record Column(YearMonth month, Rational value, boolean fails) {}

    static Optional<MonthlyThresholdPicture> of(SettledItemForTeaching example) {
        Inputs inputs = example.inputs();
        if (example.rule() instanceof CapacityUnderuseRule) {
            return Optional.of(new MonthlyThresholdPicture(List.of(
                    ofUse("picture.threshold.capacity", CapacityUnderuseRule.capacityTest(inputs)),
                    ofUse("picture.threshold.quantity", CapacityUnderuseRule.quantityTest(inputs)))));
        }
        if (example.rule() instanceof ForcedGroupChangeRule
                && !inputs.get(ForcedGroupChangeRule.PEAKS).isEmpty()) {
            return Optional.of(new MonthlyThresholdPicture(List.of(ofPeaks(inputs))));
        }
        return Optional.empty();
    }

    /** Percentages are rounded down, so that a month just under the threshold is not shown as reaching it. */
    private static Panel ofUse(String titleKey, CapacityUnderuseRule.UseTest test) {
        List<Column> columns = new ArrayList<>();
        for (CapacityUnderuseRule.MonthlyUse use : test.uses()) {
            use.percent()
                    .map(exact -> Rational.of(exact.round(1, RoundingMode.DOWN)))
                    .ifPresent(percent -> columns.add(new Column(use.month(), percent, test.isUnder(use))));
        }
        return new Panel(Message.of(titleKey), test.leastPercent().quantity(), columns);
    }

    private static Panel ofPeaks(Inputs inputs) {
        Figure limit = ForcedGroupChangeRule.limit(inputs);
        List<Column> columns = new ArrayList<>();
        new TreeMap<>(inputs.get(ForcedGroupChangeRule.PEAKS))
                .forEach((month, peak) ->
                        columns.add(new Column(month, peak.value(), ForcedGroupChangeRule.isOver(peak, limit))));
        return new Panel(ForcedGroupChangeRule.PEAKS.label(), limit.quantity(), columns);
    }
}

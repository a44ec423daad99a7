package pl.tariffworkbench.analysis.learn.picture;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import pl.tariffworkbench.analysis.learn.RevealableResults;
import pl.tariffworkbench.analysis.learn.WorkedExample;
import pl.tariffworkbench.analysis.value.StorageValueRule;
import pl.tariffworkbench.domain.calculation.Step;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Rational;
import pl.tariffworkbench.domain.value.Unit;

/** Rows of bars, in one or more panels that each have their own measure. */
public record BarChartPicture(List<Phrase> rows, List<Panel> panels) implements Picture {
    /** A storage year touches thirteen months. */
    private static final int MOST_BARS = 13;

    /**
     * A bar for each row.
     *
     * @param result whether a presenter may hide its figures
     */
    public record Panel(Phrase title, Unit unit, List<Bar> bars, boolean result) {}

    /** Parts by what they are for. A part below zero is taken off the end of the bar. */
    public record Bar(Map<Phrase, Rational> parts, RevealableResults sources) {

        static Bar of(Phrase label, Rational value, RevealableResults sources) {
            return new Bar(Map.of(label, value), sources);
        }

        /** Some of an item's lines, summed by component. */
        static Bar of(WorkedExample example, List<Line> lines) {
            Map<Phrase, Rational> parts = new LinkedHashMap<>();
            lines.forEach(line -> parts.merge(line.component(), line.amount().exact(), Rational::plus));
            return new Bar(parts, RevealableResults.of(example.item(), lines));
        }

        public Rational total() {
            return parts.values().stream().reduce(Rational.ZERO, Rational::plus);
        }
    }

    /** Several items get a bar each, stacked by component. One gets a bar for each component, or for each period. */
    static Optional<BarChartPicture> ofCosts(List<WorkedExample> examples, WorkedExample inView) {
        List<WorkedExample> priced = priced(examples);
        List<WorkedExample> valued = examples.stream()
                .filter(example -> example.rule() instanceof StorageValueRule)
                .toList();
        if (valued.size() == 1) {
            return Optional.of(StorageValuePictureBuilder.of(valued.get(0), priced));
        }
        if (priced.isEmpty()) {
            return ofFindings(inView);
        }
        if (priced.size() > 1) {
            return Optional.of(fees(
                    names(priced),
                    priced.stream()
                            .map(example -> Bar.of(example, example.outcome().lines()))
                            .toList()));
        }

        WorkedExample example = priced.get(0);
        List<Line> lines = example.outcome().lines();
        Map<Phrase, List<Line>> byComponent =
                lines.stream().collect(Collectors.groupingBy(Line::component, LinkedHashMap::new, Collectors.toList()));
        if (byComponent.size() == 1 && lines.size() > 1 && lines.size() <= MOST_BARS) {
            return Optional.of(byPeriod(example));
        }

        List<Phrase> rows = new ArrayList<>(byComponent.keySet());
        List<Bar> bars = new ArrayList<>();
        byComponent.values().forEach(ofComponent -> bars.add(Bar.of(example, ofComponent)));
        if (byComponent.size() > 1) {
            rows.add(Message.of("learn.net"));
            bars.add(new Bar(Bar.of(example, lines).parts(), RevealableResults.TOTAL));
        }
        return Optional.of(fees(rows, bars));
    }

    private static BarChartPicture byPeriod(WorkedExample example) {
        List<Line> lines = example.outcome().lines();
        List<Phrase> periods = lines.stream()
                .<Phrase>map(
                        line -> line.period() == null ? line.component() : Message.of("core.itself", line.period()))
                .toList();
        return fees(
                periods,
                lines.stream().map(line -> Bar.of(example, List.of(line))).toList());
    }

    private static BarChartPicture fees(List<Phrase> rows, List<Bar> bars) {
        return new BarChartPicture(rows, List.of(new Panel(Message.of("picture.bars.fee"), Unit.PLN, bars, true)));
    }

    /** For a rule that prices nothing: its numbers that are in the unit of the first. */
    private static Optional<BarChartPicture> ofFindings(WorkedExample example) {
        List<Step> all = example.workings();
        if (all.isEmpty()) {
            return Optional.empty();
        }
        Unit unit = all.get(0).unit();
        List<Step> shown = all.stream()
                .filter(step -> step.unit() == unit)
                .limit(MOST_BARS)
                .toList();
        Message title = example.rule().title();
        List<Bar> bars = shown.stream()
                .map(step -> Bar.of(title, step.value(), RevealableResults.ofFinding(example.item(), step.meaning())))
                .toList();
        return Optional.of(new BarChartPicture(
                shown.stream().map(Step::meaning).toList(), List.of(new Panel(title, unit, bars, true))));
    }

    /** Products of different lengths compare only by the hour. */
    static Optional<BarChartPicture> ofHourlyCosts(List<WorkedExample> examples) {
        List<WorkedExample> timed = priced(examples).stream()
                .filter(example -> example.time().isPresent())
                .toList();
        if (timed.size() < 2) {
            return Optional.empty();
        }
        Function<WorkedExample, Rational> hourly =
                example -> per(example, Rational.of(example.time().orElseThrow().hours()));
        return Optional.of(new BarChartPicture(
                names(timed), List.of(panel(Message.of("picture.bars.hourly"), Unit.PLN, timed, hourly, true))));
    }

    /** Packages of different sizes compare only by the unit of volume. */
    static Optional<BarChartPicture> ofPackages(List<WorkedExample> examples) {
        List<WorkedExample> packed = examples.stream()
                .filter(example -> example.packedVolume()
                        .filter(volume -> volume.value().signum() > 0)
                        .isPresent())
                .toList();
        if (packed.size() < 2) {
            return Optional.empty();
        }
        Function<WorkedExample, Rational> volume =
                example -> example.packedVolume().orElseThrow().value();
        return Optional.of(new BarChartPicture(
                names(packed),
                List.of(
                        panel(
                                Message.of("picture.bars.fee"),
                                Unit.PLN,
                                packed,
                                example -> per(example, Rational.ONE),
                                true),
                        panel(Message.of("picture.bars.volume"), Unit.MWH, packed, volume, false),
                        panel(
                                Message.of("picture.bars.perVolume"),
                                Unit.PLN_PER_MWH,
                                packed,
                                example -> per(example, volume.apply(example)),
                                true))));
    }

    private static Rational per(WorkedExample example, Rational units) {
        return Rational.of(example.outcome().net().exact().dividedBy(units).round(Money.PLACES));
    }

    private static Panel panel(
            Message title,
            Unit unit,
            List<WorkedExample> examples,
            Function<WorkedExample, Rational> measure,
            boolean result) {
        return new Panel(
                title,
                unit,
                examples.stream()
                        .map(example -> Bar.of(title, measure.apply(example), example.sourcesOfNet()))
                        .toList(),
                result);
    }

    private static List<WorkedExample> priced(List<WorkedExample> examples) {
        return examples.stream()
                .filter(example -> !example.outcome().lines().isEmpty())
                .toList();
    }

    private static List<Phrase> names(List<WorkedExample> examples) {
        return examples.stream().map(WorkedExample::name).toList();
    }
}

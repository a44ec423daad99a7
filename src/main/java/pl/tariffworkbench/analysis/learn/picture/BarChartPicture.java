package pl.tariffworkbench.analysis.learn.picture;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import pl.tariffworkbench.analysis.learn.LessonResultKeys;
import pl.tariffworkbench.analysis.learn.SettledItemForTeaching;
import pl.tariffworkbench.analysis.value.StorageValueRule;
import pl.tariffworkbench.domain.calculation.Step;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.domain.value.Rational;
import pl.tariffworkbench.domain.value.Unit;

/** A bar chart of one or more panels, each with its own unit. Every panel has the same rows. */
public record BarChartPicture(List<Panel> panels) implements Picture {
    /** A storage year touches thirteen months. */
    private static final int MOST_BARS = 13;

    private static final Message FEE = Message.of("picture.bars.fee");

    /**
     * One panel, with a bar for each row.
     *
     * @param result whether a presenter may hide its figures
     */
    public record Panel(Phrase title, Unit unit, List<Bar> bars, boolean result) {}

    /** A stacked bar, with its parts by label. A negative part is drawn back from the bar's end. */
    public record Bar(Phrase label, Map<Phrase, Rational> parts, LessonResultKeys keys) {

        /** A bar of some of an item's lines, summed by component. */
        static Bar ofLines(Phrase label, List<Line> lines, SettledItemForTeaching example) {
            Map<Phrase, Rational> parts = new LinkedHashMap<>();
            lines.forEach(line -> parts.merge(line.component(), line.amount().exact(), Rational::plus));
            return new Bar(label, parts, LessonResultKeys.of(example.item(), lines));
        }

        /** A bar of one part, in a colour of its own. */
        static Bar plain(Phrase label, Rational value, LessonResultKeys keys) {
            return new Bar(label, Map.of(label, value), keys);
        }

        public Rational total() {
            return parts.values().stream().reduce(Rational.ZERO, Rational::plus);
        }
    }

    public List<Phrase> rows() {
        return panels.get(0).bars().stream().map(Bar::label).toList();
    }

    /** Several items get a bar each, stacked by component. One gets a bar for each component, or for each period. */
    static Optional<BarChartPicture> ofCosts(List<SettledItemForTeaching> examples, SettledItemForTeaching inView) {
        List<SettledItemForTeaching> priced =
                examples.stream().filter(SettledItemForTeaching::isPriced).toList();
        List<SettledItemForTeaching> valued = examples.stream()
                .filter(example -> example.rule() instanceof StorageValueRule)
                .toList();
        if (valued.size() == 1) {
            return of(new Panel(valued.get(0).rule().title(), Unit.PLN, earnings(valued.get(0), priced), true));
        }
        if (priced.isEmpty()) {
            return ofFindings(inView);
        }
        return of(new Panel(FEE, Unit.PLN, priced.size() == 1 ? byLine(priced.get(0)) : byItem(priced), true));
    }

    private static List<Bar> byItem(List<SettledItemForTeaching> examples) {
        return examples.stream()
                .map(example -> Bar.ofLines(example.name(), example.outcome().lines(), example))
                .toList();
    }

    private static List<Bar> byLine(SettledItemForTeaching example) {
        List<Line> lines = example.outcome().lines();
        Map<Phrase, List<Line>> byComponent =
                lines.stream().collect(Collectors.groupingBy(Line::component, LinkedHashMap::new, Collectors.toList()));
        if (byComponent.size() == 1 && lines.size() > 1 && lines.size() <= MOST_BARS) {
            return lines.stream()
                    .map(line -> Bar.ofLines(periodOf(line), List.of(line), example))
                    .toList();
        }

        List<Bar> bars = new ArrayList<>();
        byComponent.forEach((component, ofComponent) -> bars.add(Bar.ofLines(component, ofComponent, example)));
        if (byComponent.size() > 1) {
            Bar all = Bar.ofLines(Message.of("learn.net"), lines, example);
            bars.add(new Bar(all.label(), all.parts(), LessonResultKeys.TOTAL));
        }
        return bars;
    }

    private static Phrase periodOf(Line line) {
        return line.period() == null ? line.component() : Message.of("core.itself", line.period());
    }

    /** A store's sales, its purchases and its value, then any fees and what is left after them. */
    private static List<Bar> earnings(SettledItemForTeaching valued, List<SettledItemForTeaching> fees) {
        List<Bar> bars = new ArrayList<>();
        valued.symbols()
                .filter(symbol -> symbol.unit() == Unit.PLN)
                .map(amount -> Bar.plain(amount.meaning(), amount.value(), LessonResultKeys.of(valued.item(), amount)))
                .forEach(bars::add);

        Rational margin = Rational.of(valued.valueOf(StorageValueRule.VALUE));
        for (SettledItemForTeaching fee : fees) {
            bars.add(Bar.plain(fee.name(), netOf(fee), fee.keysOfNet()));
            margin = margin.minus(netOf(fee));
        }
        if (!fees.isEmpty()) {
            bars.add(Bar.plain(Message.of("learn.value.margin"), margin, LessonResultKeys.TOTAL));
        }
        return bars;
    }

    /** For a rule that prices nothing: a bar for each computed finding that has the unit of the first. */
    private static Optional<BarChartPicture> ofFindings(SettledItemForTeaching example) {
        List<Step> all = example.workings();
        if (all.isEmpty()) {
            return Optional.empty();
        }
        Unit unit = all.get(0).unit();
        Message title = example.rule().title();
        List<Bar> bars = all.stream()
                .filter(step -> step.unit() == unit)
                .limit(MOST_BARS)
                .map(step ->
                        new Bar(step.meaning(), Map.of(title, step.value()), LessonResultKeys.of(example.item(), step)))
                .toList();
        return of(new Panel(title, unit, bars, true));
    }

    /** The cost per hour, so that products of different lengths can be compared. */
    static Optional<BarChartPicture> ofHourlyCosts(List<SettledItemForTeaching> examples) {
        List<SettledItemForTeaching> timed = examples.stream()
                .filter(example -> example.isPriced() && example.time().isPresent())
                .toList();
        if (timed.size() < 2) {
            return Optional.empty();
        }
        Function<SettledItemForTeaching, Rational> hourly =
                example -> netPer(Rational.of(example.time().orElseThrow().hours()), example);
        return of(panel(Message.of("picture.bars.hourly"), Unit.PLN, timed, hourly, true));
    }

    /** The fee, the volume and the cost per MWh, so that packages of different sizes can be compared. */
    static Optional<BarChartPicture> ofPackages(List<SettledItemForTeaching> examples) {
        Function<SettledItemForTeaching, Rational> volume =
                example -> example.packedVolume().map(Quantity::value).orElse(Rational.ZERO);
        List<SettledItemForTeaching> packed = examples.stream()
                .filter(example -> volume.apply(example).signum() > 0)
                .toList();
        if (packed.size() < 2) {
            return Optional.empty();
        }
        Function<SettledItemForTeaching, Rational> perVolume = example -> netPer(volume.apply(example), example);
        return of(
                panel(FEE, Unit.PLN, packed, BarChartPicture::netOf, true),
                panel(Message.of("picture.bars.volume"), Unit.MWH, packed, volume, false),
                panel(Message.of("picture.bars.perVolume"), Unit.PLN_PER_MWH, packed, perVolume, true));
    }

    private static Rational netOf(SettledItemForTeaching example) {
        return example.outcome().net().exact();
    }

    private static Rational netPer(Rational units, SettledItemForTeaching example) {
        return Money.rounded(netOf(example).dividedBy(units)).exact();
    }

    private static Panel panel(
            Message title,
            Unit unit,
            List<SettledItemForTeaching> examples,
            Function<SettledItemForTeaching, Rational> measure,
            boolean result) {
        List<Bar> bars = examples.stream()
                .map(example -> new Bar(example.name(), Map.of(title, measure.apply(example)), example.keysOfNet()))
                .toList();
        return new Panel(title, unit, bars, result);
    }

    private static Optional<BarChartPicture> of(Panel... panels) {
        return Optional.of(new BarChartPicture(List.of(panels)));
    }
}

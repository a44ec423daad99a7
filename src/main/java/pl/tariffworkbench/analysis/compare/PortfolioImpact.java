package pl.tariffworkbench.analysis.compare;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pl.tariffworkbench.analysis.compare.ItemImpact.Result;
import pl.tariffworkbench.domain.tariff.FormulaChange;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Phrase;

/**
 * A portfolio under two versions. Amounts are net, and the totals hold only the items that both versions price.
 *
 * @param examples whether the items are example customers
 * @param items by result, and within it from the largest change down
 * @param steps in the order in which the figures were changed; they add up to {@link #change}
 * @param assumptions the assumptions behind the totals
 */
public record PortfolioImpact(
        Phrase title,
        boolean examples,
        Money before,
        Money after,
        List<ItemImpact> items,
        List<WaterfallStep> steps,
        List<Message> assumptions) {

    private static final Comparator<WaterfallStep> BY_SIZE =
            Comparator.comparing(step -> step.amount().abs());

    public Money change() {
        return after.minus(before);
    }

    /** "+1 200.00 zł (+2.8%)". */
    public Message changeInWords() {
        return ComparisonWording.amountAndPercent(before, after);
    }

    /** The caption for the change where it is shown on its own. */
    public Message changeCaption() {
        return Message.of(examples ? "compare.total.changeOfExamples" : "compare.total.change", priced(), items.size());
    }

    /** A chart may be copied on its own, so its title says if the customers are examples. */
    public Message causesTitle() {
        return Message.of(examples ? "compare.heading.causesOfExamples" : "compare.heading.causes");
    }

    public List<ItemImpact> itemsWith(Result result) {
        return items.stream().filter(item -> item.result() == result).toList();
    }

    public long count(Result result) {
        return itemsWith(result).size();
    }

    /** How many items are in the totals. */
    public long priced() {
        return Lists.count(items, item -> item.change().isPresent());
    }

    /** A step of a waterfall chart, which starts where the one before it ended. */
    public record Bar(WaterfallStep step, Money from) {
        public Money to() {
            return from.plus(step.amount());
        }
    }

    /** At most {@code most} bars that add up to the change: the largest steps in order, then the rest as one. */
    public List<Bar> waterfall(int most) {
        List<Bar> bars = new ArrayList<>();
        Money soFar = Money.ZERO;
        for (WaterfallStep step : largestSteps(most)) {
            bars.add(new Bar(step, soFar));
            soFar = soFar.plus(step.amount());
        }
        return bars;
    }

    private List<WaterfallStep> largestSteps(int most) {
        if (steps.size() <= most) {
            return steps;
        }
        List<WaterfallStep> largest =
                steps.stream().sorted(BY_SIZE.reversed()).limit(most - 1L).toList();
        List<WaterfallStep> shown = steps.stream().filter(largest::contains).toList();
        Money rest = change().minus(Money.sum(shown, WaterfallStep::amount));
        WaterfallStep others = WaterfallStep.named(Message.of("compare.step.others", steps.size() - largest.size()));
        return Lists.plus(shown, others.plus(rest, 0));
    }

    /** Names the item with the largest change in złoty, then the one with a larger percentage, if any. */
    private List<Message> extremes(Result result, String largestKey, String steepestKey) {
        List<ItemImpact> moved = itemsWith(result);
        if (moved.isEmpty()) {
            return List.of();
        }
        ItemImpact largest = moved.get(0);
        ItemImpact steepest = Collections.max(moved, Comparator.comparing(PortfolioImpact::sizeInPercent));
        return sizeInPercent(steepest).compareTo(sizeInPercent(largest)) > 0
                ? List.of(describe(largestKey, largest), describe(steepestKey, steepest))
                : List.of(describe(largestKey, largest));
    }

    private static BigDecimal sizeInPercent(ItemImpact item) {
        return item.percent().orElse(BigDecimal.ZERO).abs();
    }

    private static Message describe(String key, ItemImpact item) {
        Message change =
                ComparisonWording.amountAndPercent(requireNonNull(item.before()), requireNonNull(item.after()));
        return Message.of(key, item.name(), change);
    }

    /** Shown when no item is priced, so that the reader knows what to correct. */
    private Optional<Message> firstRefusal() {
        return items.stream()
                .flatMap(item -> Stream.ofNullable(item.refusal())
                        .map(refusal -> Message.of("compare.impact.firstRefusal", item.name(), refusal)))
                .findFirst();
    }

    /** Each changed formula, with its share of the change. */
    public List<Message> formulas(VersionComparison comparison) {
        return comparison.formulas().stream().map(this::shareOf).toList();
    }

    private Message shareOf(FormulaChange formula) {
        String key = examples ? "compare.formula.shareOfExamples" : "compare.formula.share";
        return steps.stream()
                .filter(step -> formula.equals(step.formula()))
                .findFirst()
                .map(step -> Message.of(key, formula.description(), ComparisonWording.amount(step.amount())))
                .orElseGet(() -> Message.of("compare.formula.noShare", formula.description()));
    }

    /** The impact in plain sentences. */
    public List<Message> summary() {
        List<Message> sentences = new ArrayList<>();
        if (priced() == 0) {
            sentences.add(Message.of("compare.impact.nothing", title));
            firstRefusal().ifPresent(sentences::add);
        } else {
            sentences.add(
                    change().signum() == 0
                            ? Message.of("compare.impact.sameTotal", title, before)
                            : Message.of("compare.impact.total", title, before, after, changeInWords()));
            if (examples) {
                sentences.add(Message.of("compare.examples.caveat"));
            }
            sentences.add(Message.of(
                    "compare.impact.counts",
                    count(Result.PAYS_MORE),
                    count(Result.PAYS_LESS),
                    count(Result.PAYS_THE_SAME)));
        }

        sentences.addAll(extremes(Result.PAYS_MORE, "compare.impact.largestRise", "compare.impact.steepestRise"));
        sentences.addAll(extremes(Result.PAYS_LESS, "compare.impact.largestFall", "compare.impact.steepestFall"));
        steps.stream()
                .max(BY_SIZE)
                .map(step ->
                        Message.of("compare.impact.largestCause", step.name(), ComparisonWording.amount(step.amount())))
                .ifPresent(sentences::add);
        for (Result result : List.of(Result.NOT_PRICED, Result.NO_AMOUNT, Result.OTHER_FAMILY)) {
            if (count(result) > 0) {
                sentences.add(Message.of("compare.leftOut." + result.code(), count(result)));
            }
        }
        return sentences;
    }
}

package pl.tariffworkbench.analysis.wholecase;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pl.tariffworkbench.analysis.compare.ComparisonWording;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Message;

/**
 * The items' changes under one scenario: ranked, counted in bands of percentage, and summarised.
 *
 * @param ranked from the largest change in złoty down, whether a rise or a fall
 * @param counts how many items lie in each band
 */
public record RevenueChangeHistogram(
        List<ItemRevenueByVariant> ranked, Map<Integer, Long> counts, List<Message> summary) {

    /** Band 0 is no change. Band n holds the rises above the n-th of these percentages, and band −n such falls. */
    private static final List<BigDecimal> EDGES =
            Stream.of(0, 2, 5, 10, 20).map(BigDecimal::valueOf).toList();

    static RevenueChangeHistogram of(List<ItemRevenueByVariant> items, int variant) {
        List<ItemRevenueByVariant> ranked = items.stream()
                .sorted(Comparator.comparing(item -> item.change(variant).abs(), Comparator.reverseOrder()))
                .toList();
        Map<Integer, Long> counts =
                items.stream().collect(Collectors.groupingBy(item -> bandOf(item, variant), Collectors.counting()));
        return new RevenueChangeHistogram(ranked, counts, items.isEmpty() ? List.of() : summaryOf(ranked, variant));
    }

    public static Message labelOf(int band) {
        if (band == 0) {
            return Message.of("revenue.band.none");
        }
        int size = Math.abs(band);
        if (size == EDGES.size()) {
            return Message.of(band > 0 ? "revenue.band.above" : "revenue.band.below", EDGES.get(size - 1));
        }
        BigDecimal inner = EDGES.get(size - 1);
        BigDecimal outer = EDGES.get(size);
        return band > 0
                ? Message.of("revenue.band.between", inner, outer)
                : Message.of("revenue.band.between", outer.negate(), inner.negate());
    }

    /** By the percentage as it is shown, to two places. A change from zero is in the outermost band. */
    private static int bandOf(ItemRevenueByVariant item, int variant) {
        int size = item.percent(variant)
                .map(percent ->
                        Math.max(1, Lists.count(EDGES, edge -> percent.abs().compareTo(edge) > 0)))
                .orElse(EDGES.size());
        return item.change(variant).signum() * size;
    }

    private static List<Message> summaryOf(List<ItemRevenueByVariant> ranked, int variant) {
        List<ItemRevenueByVariant> rises = withDirection(1, ranked, variant);
        List<ItemRevenueByVariant> falls = withDirection(-1, ranked, variant);
        int same = ranked.size() - rises.size() - falls.size();
        List<Message> sentences = new ArrayList<>();
        sentences.add(Message.of("compare.impact.counts", rises.size(), falls.size(), same));
        rises.stream().findFirst().ifPresent(item -> sentences.add(about("revenue.losesMost", item, variant)));
        falls.stream().findFirst().ifPresent(item -> sentences.add(about("revenue.gainsMost", item, variant)));
        List<BigDecimal> percents = ranked.stream()
                .flatMap(item -> item.percent(variant).stream())
                .sorted()
                .toList();
        if (same < ranked.size() && percents.size() > 1) {
            BigDecimal median = percents.get(percents.size() / 2)
                    .add(percents.get((percents.size() - 1) / 2))
                    .divide(BigDecimal.valueOf(2), 2, RoundingMode.HALF_UP);
            sentences.add(Message.of(
                    "revenue.range",
                    ComparisonWording.percent(percents.get(0)),
                    ComparisonWording.percent(Lists.last(percents)),
                    ComparisonWording.percent(median)));
        }
        return sentences;
    }

    private static List<ItemRevenueByVariant> withDirection(
            int direction, List<ItemRevenueByVariant> items, int variant) {
        return items.stream()
                .filter(item -> item.change(variant).signum() == direction)
                .toList();
    }

    private static Message about(String key, ItemRevenueByVariant item, int variant) {
        return Message.of(key, item.item().id(), ComparisonWording.amountAndPercent(item.net(0), item.net(variant)));
    }
}

package pl.tariffworkbench.analysis.wholecase;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import pl.tariffworkbench.analysis.compare.ComparisonWording;
import pl.tariffworkbench.analysis.repricing.ParallelBatches;
import pl.tariffworkbench.analysis.repricing.RepricingMappingQuestions;
import pl.tariffworkbench.analysis.whatif.ScenarioComparison.Entry;
import pl.tariffworkbench.analysis.whatif.ScenarioComparison.Row;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.domain.value.Unit;

/**
 * A case's net revenue under its baseline and each scenario. The sums hold only the items that all of them price.
 *
 * @param histograms one for each scenario
 * @param leftOut each item that some variant refuses, with the reason
 * @param versions the versions that price some item, or that a scenario names
 */
public record CaseRevenueByVariant(
        CaseVariantPricer pricer,
        Row total,
        Map<RevenueBreakdownKind, List<Row>> breakdowns,
        List<ItemRevenueByVariant> items,
        List<RevenueChangeHistogram> histograms,
        List<Message> leftOut,
        List<Message> assumptions,
        List<TariffVersion> versions,
        RepricingMappingQuestions questions) {

    /** Prices in parallel and keeps no workings, so it can handle very many items. */
    public static CaseRevenueByVariant of(List<Item> items, CaseVariantPricer pricer, Progress progress) {
        CaseRevenueByVariantBuilder builder = new CaseRevenueByVariantBuilder(pricer);
        ParallelBatches.map(items, pricer::price, builder::add, progress);
        return builder.finish(RepricingMappingQuestions.of(items, pricer.versions(), pricer.calculator()));
    }

    public List<Phrase> names() {
        return pricer.names();
    }

    public List<Row> rows(RevenueBreakdownKind breakdown) {
        return requireNonNull(breakdowns.get(breakdown));
    }

    /** Scenarios count from 1. */
    public RevenueChangeHistogram histogramOf(int variant) {
        return histograms.get(variant - 1);
    }

    public List<Message> changesOf(int variant) {
        return pricer.changesOf(variant, versions);
    }

    /** How many items lie in each band of change, from the lowest band in use to the highest. The baseline has no count. */
    public List<Row> bands() {
        IntSummaryStatistics used = histograms.stream()
                .flatMap(histogram -> histogram.counts().keySet().stream())
                .mapToInt(band -> band)
                .summaryStatistics();
        return IntStream.rangeClosed(used.getMin(), used.getMax())
                .mapToObj(this::countsIn)
                .toList();
    }

    /** The warnings to show with the totals: draft versions, and items left out. */
    public List<Message> caveats() {
        List<Message> caveats = new ArrayList<>(ComparisonWording.drafts(versions));
        if (!leftOut.isEmpty()) {
            caveats.add(Message.of("revenue.leftOut.count", leftOut.size()));
        }
        return caveats;
    }

    private Row countsIn(int band) {
        List<Entry> entries = new ArrayList<>(List.of(Entry.NONE));
        for (RevenueChangeHistogram histogram : histograms) {
            BigDecimal count = BigDecimal.valueOf(histogram.counts().getOrDefault(band, 0L));
            entries.add(new Entry(Optional.of(Message.of("core.itself", count)), Optional.of(count), Unit.NONE));
        }
        return new Row(RevenueChangeHistogram.labelOf(band), Optional.empty(), entries);
    }
}

package pl.tariffworkbench.analysis.compare;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import pl.tariffworkbench.analysis.compare.TrendAcrossVersions.Measure;
import pl.tariffworkbench.analysis.repricing.ParallelBatches;
import pl.tariffworkbench.analysis.repricing.Repricer;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.domain.value.Rational;
import pl.tariffworkbench.domain.value.Unit;

/**
 * Each rate and each bill under every compared version.
 *
 * @param bills of the items that at least one version prices
 * @param total of the bills that every version prices
 * @param assumptions the assumptions behind the amounts under the versions between the first and the last
 */
public record RateAndBillTrends(
        List<TariffVersion> versions,
        List<TrendAcrossVersions> rates,
        List<Bill> bills,
        TrendAcrossVersions total,
        List<Message> assumptions) {

    private record Priced(Bill bill, List<Message> assumptions) {}

    /** One item's net amounts. */
    public record Bill(Item item, TrendAcrossVersions amounts) {

        public boolean isInTotal() {
            return amounts.values().stream().allMatch(Optional::isPresent);
        }
    }

    /** The impact has the amounts under the first version and the last, so only those between are priced here. */
    static RateAndBillTrends of(
            List<TariffVersion> versions,
            List<TrendAcrossVersions> rates,
            PortfolioImpact impact,
            Repricer repricer,
            Progress progress) {
        Set<ItemImpact.Result> unbilled = Set.of(ItemImpact.Result.OTHER_FAMILY, ItemImpact.Result.NO_AMOUNT);
        List<ItemImpact> items = Lists.without(impact.items(), item -> unbilled.contains(item.result()));
        List<Bill> bills = new ArrayList<>();
        Set<Message> assumptions = new LinkedHashSet<>();
        ParallelBatches.map(
                items,
                item -> price(item, versions, repricer),
                priced -> {
                    bills.add(priced.bill());
                    assumptions.addAll(priced.assumptions());
                },
                versions.size() > 2 ? progress : Progress.IGNORED);
        bills.removeIf(bill -> bill.amounts().values().stream().allMatch(Optional::isEmpty));

        List<Bill> counted = bills.stream().filter(Bill::isInTotal).toList();
        List<Optional<Rational>> sums = IntStream.range(0, versions.size())
                .mapToObj(version -> counted.stream()
                        .map(bill -> bill.amounts().values().get(version).orElseThrow())
                        .reduce(Rational::plus))
                .toList();
        Message name = Message.of(impact.examples() ? "history.totalOfExamples" : "history.total", counted.size());
        TrendAcrossVersions total = new TrendAcrossVersions(name, Unit.PLN, sums);
        return new RateAndBillTrends(versions, rates, List.copyOf(bills), total, List.copyOf(assumptions));
    }

    /** The total's index under each version, and its real change where there is a price index. */
    public List<Message> summary(InflationIndex prices) {
        if (total.base().isEmpty()) {
            return List.of();
        }
        List<Message> sentences = new ArrayList<>();
        sentences.add(Message.of("history.summary.index", total.name(), indexes(Measure.INDEX, prices)));
        if (prices.isGiven()) {
            int last = versions.size() - 1;
            BeforeAfter real = new BeforeAfter(
                    total.exact(Measure.REAL_VALUE, 0, prices).orElseThrow(),
                    total.exact(Measure.REAL_VALUE, last, prices).orElseThrow());
            sentences.add(Message.of(
                    "history.summary.real",
                    indexes(Measure.REAL_INDEX, prices),
                    ComparisonWording.percent(real.roundedPercent().orElseThrow())));
        }
        return sentences;
    }

    /** The assumption that names the price index behind the real values; empty with no index. */
    public Optional<Message> assumption(InflationIndex prices) {
        if (!prices.isGiven()) {
            return Optional.empty();
        }
        return Optional.of(Message.of(
                "history.assumption",
                byVersion(prices.levels()::get),
                versions.get(0).name()));
    }

    private List<Message> indexes(Measure measure, InflationIndex prices) {
        return byVersion(version -> total.shown(measure, version, prices).orElseThrow());
    }

    private List<Message> byVersion(IntFunction<BigDecimal> number) {
        return IntStream.range(0, versions.size())
                .mapToObj(version -> Message.of(
                        "history.under",
                        number.apply(version),
                        versions.get(version).name()))
                .toList();
    }

    private static Priced price(ItemImpact item, List<TariffVersion> versions, Repricer repricer) {
        List<Optional<Money>> nets = new ArrayList<>();
        List<Message> assumptions = new ArrayList<>();
        nets.add(Optional.ofNullable(item.before()));
        for (TariffVersion version : versions.subList(1, versions.size() - 1)) {
            Outcome outcome = repricer.settle(item.item(), version).outcome();
            nets.add(outcome.whyRefused().isEmpty() ? Optional.of(outcome.net()) : Optional.empty());
            assumptions.addAll(outcome.assumptionsInSummary());
            Optional.ofNullable(repricer.prepare(item.item()).ready())
                    .ifPresent(ready -> assumptions.addAll(ready.assumptionsUnder(version)));
        }
        nets.add(Optional.ofNullable(item.after()));
        List<Optional<Rational>> values =
                nets.stream().map(net -> net.map(Money::exact)).toList();
        return new Priced(new Bill(item.item(), new TrendAcrossVersions(item.name(), Unit.PLN, values)), assumptions);
    }
}

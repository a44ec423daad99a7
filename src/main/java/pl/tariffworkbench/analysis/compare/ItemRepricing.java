package pl.tariffworkbench.analysis.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.analysis.repricing.RepriceableItem;
import pl.tariffworkbench.analysis.repricing.Repricer;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.rule.Finding;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.tariff.FigureProvenance;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.RefusalException;

/** Prices one item under both versions, whichever version it names. */
final class ItemRepricing {

    /** An item's impact, with its shares by step of the waterfall and what its amounts rest on. */
    record Repriced(ItemImpact impact, Map<Integer, Money> shares, List<Message> assumptions) {}

    private final Item item;
    private final Phrase name;
    private final VersionComparison comparison;
    private final List<Message> remarks = new ArrayList<>();

    ItemRepricing(Item item, Phrase name, VersionComparison comparison) {
        this.item = item;
        this.name = name;
        this.comparison = comparison;
    }

    Repriced reprice(Repricer repricer, WaterfallSteps waterfall) {
        Repricer.Prepared prepared = repricer.prepare(item);
        remarks.addAll(prepared.remarks());
        if (prepared.ready() == null) {
            return leftOut(
                    prepared.otherFamily() ? ItemImpact.Result.OTHER_FAMILY : ItemImpact.Result.NOT_PRICED, null, null);
        }
        return reprice(prepared.ready(), waterfall);
    }

    private Repriced reprice(RepriceableItem repriceable, WaterfallSteps waterfall) {
        Optional<RepriceableItem.Price> before = price(repriceable, comparison.before());
        Optional<RepriceableItem.Price> after = price(repriceable, comparison.after());
        if (before.isEmpty() || after.isEmpty()) {
            return leftOut(
                    ItemImpact.Result.NOT_PRICED,
                    before.map(RepriceableItem.Price::net).orElse(null),
                    after.map(RepriceableItem.Price::net).orElse(null));
        }
        Outcome.Settled old = before.get().settled();
        Outcome.Settled current = after.get().settled();
        if (old.lines().isEmpty() && current.lines().isEmpty()) {
            if (!old.results().sameAs(current.results())) {
                remarks.add(Message.of("compare.remark.otherAnswer", answers(old), answers(current)));
            }
            return leftOut(ItemImpact.Result.NO_AMOUNT, null, null);
        }
        return priced(repriceable, before.get(), after.get(), waterfall);
    }

    private Repriced priced(
            RepriceableItem repriceable,
            RepriceableItem.Price before,
            RepriceableItem.Price after,
            WaterfallSteps waterfall) {
        remarks.addAll(0, PackageConversionRemarks.conversions(repriceable, comparison));
        List<Message> assumptions = new ArrayList<>(PackageConversionRemarks.assumptions(repriceable, comparison));
        comparison.versions().forEach(version -> assumptions.addAll(repriceable.assumptionsUnder(version)));
        Stream.of(before, after)
                .forEach(price -> assumptions.addAll(price.settled().assumptionsInSummary()));
        if (Stream.of(before, after).anyMatch(ItemRepricing::usesAssumedFigure)) {
            remarks.add(Message.of("compare.remark.assumed"));
        }
        ItemImpact.Result result =
                switch (BeforeAfter.of(before.net(), after.net()).direction()) {
                    case 1 -> ItemImpact.Result.PAYS_MORE;
                    case -1 -> ItemImpact.Result.PAYS_LESS;
                    default -> ItemImpact.Result.PAYS_THE_SAME;
                };
        return new Repriced(
                new ItemImpact(item, name, result, before.net(), after.net(), List.copyOf(remarks)),
                WaterfallAttribution.shares(repriceable, waterfall, before, after),
                assumptions);
    }

    private static boolean usesAssumedFigure(RepriceableItem.Price price) {
        return price.settled()
                .figuresInLines()
                .anyMatch(figure -> figure.cell().provenance() == FigureProvenance.ASSUMED);
    }

    private static List<Phrase> answers(Outcome.Settled settled) {
        return settled.findings().stream().map(Finding::answer).toList();
    }

    private Optional<RepriceableItem.Price> price(RepriceableItem repriceable, TariffVersion version) {
        try {
            RepriceableItem.Price price = repriceable.under(version);
            remarks.addAll(repriceable.adaptationsTo(version));
            return Optional.of(price);
        } catch (RefusalException refused) {
            remarks.add(repriceable.describe(refused.refusal(), version));
            return Optional.empty();
        }
    }

    private Repriced leftOut(ItemImpact.Result result, @Nullable Money before, @Nullable Money after) {
        return new Repriced(
                new ItemImpact(item, name, result, before, after, List.copyOf(remarks)), Map.of(), List.of());
    }
}

package pl.tariffworkbench.analysis.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.analysis.compare.ItemImpact.Result;
import pl.tariffworkbench.analysis.repricing.RepriceableItem;
import pl.tariffworkbench.analysis.repricing.RepriceableItem.Price;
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
final class ItemImpactCalculation {

    /** An item's impact, with its change split by waterfall step, and the assumptions behind its amounts. */
    record Repriced(ItemImpact impact, Map<Integer, Money> shares, List<Message> assumptions) {}

    private final Item item;
    private final Phrase name;
    private final VersionComparison comparison;
    private final List<Message> remarks = new ArrayList<>();
    private @Nullable Message firstRefusal;

    ItemImpactCalculation(Item item, Phrase name, VersionComparison comparison) {
        this.item = item;
        this.name = name;
        this.comparison = comparison;
    }

    Repriced reprice(Repricer repricer, WaterfallSteps waterfall) {
        Repricer.Prepared prepared = repricer.prepare(item);
        remarks.addAll(prepared.remarks());
        RepriceableItem ready = prepared.ready();
        if (ready == null) {
            return leftOut(prepared.otherFamily() ? Result.OTHER_FAMILY : Result.NOT_PRICED, null, null);
        }
        Price before = price(ready, comparison.before());
        Price after = price(ready, comparison.after());
        if (before == null || after == null) {
            return leftOut(Result.NOT_PRICED, before, after);
        }
        Outcome.Settled old = before.settled();
        Outcome.Settled current = after.settled();
        if (old.lines().isEmpty() && current.lines().isEmpty()) {
            if (!old.results().sameAs(current.results())) {
                remarks.add(Message.of("compare.remark.otherAnswer", answers(old), answers(current)));
            }
            return leftOut(Result.NO_AMOUNT, null, null);
        }
        return priced(ready, before, after, waterfall);
    }

    private Repriced priced(RepriceableItem ready, Price before, Price after, WaterfallSteps waterfall) {
        remarks.addAll(0, PackageConversionRemarks.conversions(ready, comparison));
        List<Message> assumptions = new ArrayList<>(PackageConversionRemarks.assumptions(ready, comparison));
        comparison.versions().forEach(version -> assumptions.addAll(ready.assumptionsUnder(version)));
        Stream.of(before, after)
                .forEach(price -> assumptions.addAll(price.settled().assumptionsInSummary()));
        if (usesAssumedFigure(before) || usesAssumedFigure(after)) {
            remarks.add(Message.of("compare.remark.assumed"));
        }
        Result result = switch (after.net().minus(before.net()).signum()) {
            case 1 -> Result.PAYS_MORE;
            case -1 -> Result.PAYS_LESS;
            default -> Result.PAYS_THE_SAME;
        };
        Map<Integer, Money> shares = WaterfallAttribution.shares(ready, waterfall, before, after);
        return new Repriced(impact(result, before, after), shares, assumptions);
    }

    private static boolean usesAssumedFigure(Price price) {
        return price.settled()
                .figuresInLines()
                .anyMatch(figure -> figure.cell().provenance() == FigureProvenance.ASSUMED);
    }

    private static List<Phrase> answers(Outcome.Settled settled) {
        return settled.findings().stream().map(Finding::answer).toList();
    }

    /** Null if the version refuses the item; the reason is added to the remarks. */
    private @Nullable Price price(RepriceableItem ready, TariffVersion version) {
        try {
            Price price = ready.under(version);
            remarks.addAll(ready.adaptationsTo(version));
            return price;
        } catch (RefusalException refused) {
            Message reason = ready.describe(refused.refusal(), version);
            remarks.add(reason);
            firstRefusal = Objects.requireNonNullElse(firstRefusal, reason);
            return null;
        }
    }

    private Repriced leftOut(Result result, @Nullable Price before, @Nullable Price after) {
        return new Repriced(impact(result, before, after), Map.of(), List.of());
    }

    private ItemImpact impact(Result result, @Nullable Price before, @Nullable Price after) {
        Money oldNet = before == null ? null : before.net();
        Money newNet = after == null ? null : after.net();
        return new ItemImpact(item, name, result, oldNet, newNet, List.copyOf(remarks), firstRefusal);
    }
}

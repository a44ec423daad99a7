package pl.tariffworkbench.analysis.compare;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.Terms;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.rule.Finding;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.rule.RateChanges;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.tariff.Provenance;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Notice;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Refusal;
import pl.tariffworkbench.domain.value.RefusalException;
import pl.tariffworkbench.domain.value.Value;

/** Prices one item under both versions, whichever version it names. */
final class ItemRepricing {

    private static final String CHANGES = RateChanges.field().name();

    /** An item's impact, with its shares by step of the staircase and what its amounts rest on. */
    record Repriced(ItemImpact impact, Map<Integer, BigDecimal> shares, List<Message> assumptions) {}

    private final Item item;
    private final Phrase name;
    private final Comparison comparison;
    private final Calculator calculator;
    private final List<Message> remarks = new ArrayList<>();

    ItemRepricing(Item item, Phrase name, Comparison comparison, Calculator calculator) {
        this.item = item;
        this.name = name;
        this.comparison = comparison;
        this.calculator = calculator;
    }

    Repriced reprice(WaterfallSteps staircase) {
        Optional<Rule> rule = calculator.rules().find(item.rule());
        Optional<TariffVersion> named = Optional.ofNullable(item.tariff()).flatMap(this::versionNamed);
        Family family = comparison.before().family();
        if (rule.filter(found -> !found.families().contains(family)).isPresent()
                || named.filter(version -> version.family() != family).isPresent()) {
            return leftOut(ItemImpact.Result.OTHER_FAMILY, null, null);
        }
        if (rule.isEmpty()
                || (named.isEmpty()
                        && (item.tariff() != null || rule.get().families().size() > 1))) {
            // No rule or no version by that name, or no way to tell the family: the calculator says which.
            calculator.settle(item).outcome().whyRefused().map(Refusal::message).ifPresent(remarks::add);
            return leftOut(ItemImpact.Result.NOT_PRICED, null, null);
        }
        return reprice(
                new RepriceableItem(rule.get(), withoutSwitches(), named.orElseGet(this::versionInForce)), staircase);
    }

    private Repriced reprice(RepriceableItem booked, WaterfallSteps staircase) {
        Optional<RepriceableItem.Price> before = price(booked, comparison.before());
        Optional<RepriceableItem.Price> after = price(booked, comparison.after());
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
        return priced(booked, before.get(), after.get(), staircase);
    }

    private Repriced priced(
            RepriceableItem booked,
            RepriceableItem.Price before,
            RepriceableItem.Price after,
            WaterfallSteps staircase) {
        remarks.addAll(0, PackageRemarks.conversions(booked, comparison));
        List<Message> assumptions = new ArrayList<>(PackageRemarks.assumptions(booked, comparison));
        Stream.of(before, after)
                .flatMap(price -> price.settled().notices().stream())
                .filter(notice -> notice.type() == Notice.Type.ASSUMPTION)
                .map(Notice::message)
                // Each item may have an indexation of its own, and its remark tells of that.
                .filter(message -> !message.key().equals("core.change.assumed"))
                .forEach(assumptions::add);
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
                WaterfallAttribution.shares(booked, staircase, before, after),
                assumptions);
    }

    private static boolean usesAssumedFigure(RepriceableItem.Price price) {
        return price.settled().lines().stream()
                .flatMap(line -> Terms.find(Figure.class, line.working()).stream())
                .anyMatch(figure -> figure.cell().provenance() == Provenance.ASSUMED);
    }

    private static List<Phrase> answers(Outcome.Settled settled) {
        return settled.findings().stream().map(Finding::answer).toList();
    }

    private Optional<RepriceableItem.Price> price(RepriceableItem booked, TariffVersion version) {
        try {
            booked.checkUnits(version);
            return Optional.of(booked.under(version));
        } catch (RefusalException refused) {
            remarks.add(Message.of("compare.remark.refused", version.name(), reason(refused.refusal())));
            return Optional.empty();
        }
    }

    /** A group that the version lacks is said to be so, in place of a list of all the groups that it has. */
    private Message reason(Refusal refusal) {
        Message problem = new Refusal("", refusal.field(), refusal.message()).besideField();
        return item.inputs()
                .find(refusal.field())
                .filter(group ->
                        refusal.field().equals("group") && problem.key().equals("core.input.notOffered"))
                .map(group -> Message.of("compare.remark.noGroup", group))
                .orElseGet(refusal::cited);
    }

    /** A compared version that came from a file is not in the library. */
    private Optional<TariffVersion> versionNamed(String id) {
        return calculator
                .library()
                .find(id)
                .or(() -> new TariffLibrary(List.of(comparison.before(), comparison.after())).find(id));
    }

    private TariffVersion versionInForce() {
        TariffVersion home = calculator.settle(item).outcome() instanceof Outcome.Settled settled
                ? settled.versions().get(0)
                : comparison.before();
        remarks.add(Message.of("compare.remark.noVersion", home.name()));
        return home;
    }

    /** The whole period goes under one version. Indexation is the contract's own, and stays. */
    private Value.Entries withoutSwitches() {
        if (!(item.inputs().find(CHANGES).orElse(null) instanceof Value.Sequence changes)
                || changes.values().isEmpty()) {
            return item.inputs();
        }
        Value.Sequence kept = Value.of(changes.values().stream()
                .map(change -> change instanceof Value.Entries row ? row.without(RateChanges.TARIFF.name()) : change)
                .toList());
        remarks.add(Message.of(kept.equals(changes) ? "compare.remark.indexed" : "compare.remark.switchDropped"));
        return item.inputs().with(CHANGES, kept);
    }

    private Repriced leftOut(ItemImpact.Result result, @Nullable BigDecimal before, @Nullable BigDecimal after) {
        return new Repriced(
                new ItemImpact(item, name, result, before, after, List.copyOf(remarks)), Map.of(), List.of());
    }
}

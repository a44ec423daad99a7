package pl.tariffworkbench.io.report;

import java.util.List;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.cases.Totals;
import pl.tariffworkbench.domain.cases.Vat;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Lists;

/**
 * The totals of some settlements, with counts of those that were refused or differ from what was expected.
 *
 * @param drafts the draft versions that priced any of them, in the order of their first use
 */
public record SettlementTotalsAndCounts(
        Totals totals,
        int items,
        int refused,
        int withExpectation,
        int expectationsMet,
        int notAsExpected,
        List<TariffVersion> drafts) {

    public static SettlementTotalsAndCounts none(Vat vat) {
        return new SettlementTotalsAndCounts(Totals.none(vat), 0, 0, 0, 0, 0, List.of());
    }

    public static SettlementTotalsAndCounts of(Vat vat, Settlement settlement) {
        boolean expects = settlement.item().expect() != null;
        boolean asExpected = settlement.isAsExpected();
        return new SettlementTotalsAndCounts(
                Totals.of(vat, settlement),
                1,
                settlement.outcome() instanceof Outcome.Refused ? 1 : 0,
                expects ? 1 : 0,
                expects && asExpected ? 1 : 0,
                asExpected ? 0 : 1,
                withDraftsAmong(List.of(), settlement.outcome().versions()));
    }

    /** Settles the whole case on every core, and keeps no workings. */
    public static SettlementTotalsAndCounts of(Case document, Calculator calculator) {
        return document.items().parallelStream()
                .map(item -> of(document.vat(), calculator.settle(item)))
                .reduce(none(document.vat()), SettlementTotalsAndCounts::plus);
    }

    public SettlementTotalsAndCounts plus(SettlementTotalsAndCounts other) {
        return new SettlementTotalsAndCounts(
                totals.plus(other.totals),
                items + other.items,
                refused + other.refused,
                withExpectation + other.withExpectation,
                expectationsMet + other.expectationsMet,
                notAsExpected + other.notAsExpected,
                withDraftsAmong(drafts, other.drafts));
    }

    private static List<TariffVersion> withDraftsAmong(List<TariffVersion> known, List<TariffVersion> versions) {
        List<TariffVersion> all = known;
        for (TariffVersion version : versions) {
            if (version.isDraft() && all.stream().noneMatch(draft -> draft.id().equals(version.id()))) {
                all = Lists.plus(all, version);
            }
        }
        return all;
    }
}

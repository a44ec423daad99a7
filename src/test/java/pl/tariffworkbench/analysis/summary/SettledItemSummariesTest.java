package pl.tariffworkbench.analysis.summary;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.ExpectedOutcome;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.Vat;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.testing.Fixtures;

class SettledItemSummariesTest {

    private static final List<Item> ITEMS = Fixtures.workedCases().stream()
            .flatMap(worked -> worked.items().stream())
            .toList();
    private static final SettledItemSummaries SUMMARIES =
            SettledItemSummaries.empty(Fixtures.CALCULATOR).updated(ITEMS, Progress.IGNORED);

    @Test
    void aWeekAcrossTwoMonthsIsBilledInOneAndChartedInBoth() {
        Item week = Fixtures.item(
                "'rule': 'storage.booking', 'tariff': 'gsp-2018', 'group': 'GIM Kawerna 1p', 'term': 'weekly', 'from': '2018-11-27', 'to': '2018-12-03', 'packages': 10");
        SettledItemSummaries summaries =
                SettledItemSummaries.empty(Fixtures.CALCULATOR).updated(List.of(week), Progress.IGNORED);

        assertThat(CaseTotalsGrouping.MONTH.of(summaries))
                .containsExactly(new CaseTotalsGrouping.Sum("2018-11", 1, new Money(new BigDecimal("30100.00"))));
        assertThat(CaseTotalsGrouping.spreadOverMonths(summaries))
                .containsExactly(
                        new CaseTotalsGrouping.Sum("2018-11", 1, new Money(new BigDecimal("17200.00"))),
                        new CaseTotalsGrouping.Sum("2018-12", 1, new Money(new BigDecimal("12900.00"))));
    }

    @ParameterizedTest
    @EnumSource(Vat.Basis.class)
    void totalsAreTheCalculators(Vat.Basis basis) {
        Vat vat = new Vat(BigDecimal.valueOf(8), basis);

        assertThat(SUMMARIES.totals(vat))
                .isEqualTo(Fixtures.CALCULATOR.totals(Case.EMPTY.withVat(vat).withItems(ITEMS)));
    }

    @ParameterizedTest
    @EnumSource(CaseTotalsGrouping.class)
    void everyGroupingAddsUpToTheNet(CaseTotalsGrouping grouping) {
        assertThat(grouping.of(SUMMARIES).stream()
                        .map(CaseTotalsGrouping.Sum::net)
                        .reduce(Money.ZERO, Money::plus))
                .isEqualTo(SUMMARIES.totals(Vat.STANDARD).net());
    }

    @Test
    void everyWorkedItemAgreesWithItsExpectation() {
        assertThat(SUMMARIES.entries())
                .extracting(SummarisedItem::invoiceStatus)
                .containsOnly(InvoiceStatus.AGREES);
    }

    @Test
    void onlyChangedItemsArePricedAgain() {
        Item first = ITEMS.get(0);
        Item renamed = first.withId("new").withExpect(ExpectedOutcome.ofNet(BigDecimal.ONE));
        Item otherVersion = first.withTariff("none");
        Item otherInputs = first.withInputs(first.inputs().with("meters", Value.of(3)));
        SettledItemSummaries summaries = SettledItemSummaries.empty(Fixtures.CALCULATOR)
                .updated(List.of(first.withExpect(null)), Progress.IGNORED);

        assertThat(summaries.unpriced(List.of(renamed, otherVersion, otherInputs)))
                .containsExactly(otherVersion, otherInputs);
        assertThat(summaries
                        .under(Fixtures.CALCULATOR.withLibrary(new TariffLibrary(List.of())))
                        .entries())
                .isEmpty();
    }

    @Test
    void groupSpeltInTwoWaysIsOneSum() {
        List<Item> items = Stream.of("GIM Kawerna 1p", "gim kawerna1P")
                .map(group -> Fixtures.item("'rule': 'storage.booking', 'tariff': 'gsp-2018', 'term': 'monthly', "
                        + "'from': '2018-11-01', 'to': '2018-11-30', 'packages': 10, 'group': '" + group + "'"))
                .toList();

        assertThat(CaseTotalsGrouping.GROUP.of(
                        SettledItemSummaries.empty(Fixtures.CALCULATOR).updated(items, Progress.IGNORED)))
                .containsExactly(
                        new CaseTotalsGrouping.Sum("GIM Kawerna 1p", 2, new Money(new BigDecimal("129000.00"))));
    }
}

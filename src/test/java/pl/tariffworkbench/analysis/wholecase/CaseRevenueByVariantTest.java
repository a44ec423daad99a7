package pl.tariffworkbench.analysis.wholecase;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import pl.tariffworkbench.analysis.whatif.ScenarioComparison;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.CaseScenario;
import pl.tariffworkbench.domain.cases.FigureOverride;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.RepricingMapping;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.cases.WhatIfVariable;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.FormulaTariffs;
import pl.tariffworkbench.testing.SamplePortfolio;

/** The expected amounts are model-computed from the printed rates. */
class CaseRevenueByVariantTest {
    private static final CaseScenario SAME = CaseScenario.UNCHANGED;
    private static final Item KAWERNA = SamplePortfolio.CASE.items().get(0);
    private static final Item SCHOOL =
            Fixtures.item("'rule': 'distribution.supply', 'tariff': 'wsg-2013', 'group': 'w-5',"
                    + " 'from': '2013-01-01', 'to': '2013-01-31', 'capacity': 40, 'quantities': {'2013-01': 10000}");

    @Test
    void ratesVolumesAndAVersionStandSideBySide() {
        CaseRevenueByVariant revenue = revenue(
                List.of(KAWERNA),
                SAME.withRatesPercent(BigDecimal.TEN),
                SAME.withVolumesPercent(new BigDecimal("-25")),
                SAME.withTariff("gsp-2023").withVolumesPercent(BigDecimal.ONE).withRatesPercent(BigDecimal.TEN));

        // 4 300 × 10 × 1.5; the same with 4 730 zł; with 7.5 packages; and 972.4 × 50.5 × 1.5.
        assertThat(amounts(revenue.total())).containsExactly("64500.00", "70950.00", "48375.00", "73659.30");
        assertThat(english(revenue.changesOf(3))).isEqualTo("Tariff version: GSP 1/2023 All rates +10% Volumes +1%");
    }

    @Test
    void everyBreakdownAddsUpToTheTotalAndTheBaselineIsTheCasesOwn() {
        List<Item> items = Fixtures.workedCases().stream()
                .flatMap(document -> document.items().stream())
                .filter(item -> !Fixtures.CALCULATOR.isSlow(item))
                .toList();

        CaseRevenueByVariant revenue =
                revenue(items, SAME.withVolumesPercent(new BigDecimal("3.7")).withRatesPercent(new BigDecimal("-1.3")));

        assertThat(revenue.items())
                .hasSizeGreaterThan(100)
                .allMatch(item -> Fixtures.CALCULATOR
                                .settle(item.item())
                                .outcome()
                                .net()
                                .compareTo(item.nets().get(0))
                        == 0);
        for (RevenueBreakdownKind breakdown : RevenueBreakdownKind.values()) {
            for (int variant : List.of(0, 1)) {
                assertThat(revenue.rows(breakdown).stream()
                                .map(row -> row.entries().get(variant).number().orElseThrow())
                                .reduce(BigDecimal.ZERO, BigDecimal::add))
                        .isEqualTo(
                                revenue.total().entries().get(variant).number().orElseThrow());
            }
        }
    }

    @Test
    void moreGasUnderTheSameCapacityCostsWhatEnteringItWould() {
        Item entered = SCHOOL.withInputs(SCHOOL.inputs().with("quantities", Fixtures.json("{'2013-01': 11000}")));

        CaseRevenueByVariant revenue = revenue(
                List.of(SCHOOL, entered.withInputs(entered.inputs().with("group", Value.of("W-5")))),
                SAME.withVolumesPercent(BigDecimal.TEN));

        assertThat(revenue.items().get(0).nets().get(1))
                .isEqualTo(revenue.items().get(1).nets().get(0));
        assertThat(revenue.rows(RevenueBreakdownKind.GROUP))
                .extracting(row -> Fixtures.english(row.label()))
                .containsExactly("W-5");
    }

    @Test
    void theVolumesOfAVersionsOwnRulesAreTheGasOrElseTheCapacity() {
        for (String name : List.of("household-bill", "entry-exit")) {
            Case sample = FormulaTariffs.sample(name);
            CaseVariantPricer variants = new CaseVariantPricer(
                    List.of(SAME.withVolumesPercent(BigDecimal.valueOf(100))),
                    RepricingMapping.NONE,
                    FormulaTariffs.calculatorOf(sample));

            List<Settlement> both = variants.settle(sample.items().get(0));

            assertThat(both.get(1).outcome().lines().get(0).amount().zloty())
                    .isCloseTo(
                            both.get(0)
                                    .outcome()
                                    .lines()
                                    .get(0)
                                    .amount()
                                    .zloty()
                                    .multiply(BigDecimal.valueOf(2)),
                            within(new BigDecimal("0.30")));
        }
    }

    @Test
    void aChangeFromADaySparesEarlierDaysAndItemsThatNeverReadTheFigure() {
        FigureOverride dearer = new FigureOverride(
                new WhatIfVariable.Cells("rates", null, "packages"),
                FigureOverride.Mode.PERCENT,
                BigDecimal.TEN,
                LocalDate.of(2018, 11, 16));
        Item connection = Fixtures.item(
                "'rule': 'distribution.connection', 'tariff': 'wsg-2013', 'class': 'B', 'gas': 'E', 'capacity': 22, 'length': 10");

        CaseRevenueByVariant revenue = revenue(List.of(KAWERNA, connection), SAME.withOverrides(List.of(dearer)));

        assertThat(revenue.leftOut()).isEmpty();
        assertThat(revenue.items())
                .extracting(item -> item.change(1).zloty().toPlainString())
                .containsExactly("3225.00", "0.00");
    }

    @Test
    void anItemThatOneScenarioRefusesIsLeftOutOfAllTotalsAndAskedAbout() {
        Item withdrawn = Fixtures.item(
                "'id': 'old', 'rule': 'storage.booking', 'tariff': 'gsp-2018', 'group': 'GIM Kawerna 90/40 1p',"
                        + " 'term': 'long', 'from': '2018-04-15', 'to': '2019-04-14', 'packages': 1");

        CaseRevenueByVariant revenue = revenue(List.of(KAWERNA, withdrawn), SAME, SAME.withTariff("gsp-2023"));

        assertThat(amounts(revenue.total())).containsExactly("64500.00", "64500.00", "66300.00");
        assertThat(english(revenue.leftOut())).contains("old, under “Scenario B”", "It has no group");
        assertThat(revenue.questions().withdrawnGroups()).containsOnlyKeys("GIM Kawerna 90/40 1p");
        assertThat(english(revenue(List.of(KAWERNA), SAME.withTariff("deleted")).leftOut()))
                .contains("no tariff version “deleted”");
    }

    @Test
    void theSpreadNamesWhoGainsAndLosesMostAndCountsEachBand() {
        List<FigureOverride> changes = List.of(
                new FigureOverride(
                        new WhatIfVariable.Cells("rates", "GIM Kawerna 1p", "packages"),
                        FigureOverride.Mode.PERCENT,
                        BigDecimal.valueOf(5),
                        null),
                new FigureOverride(
                        new WhatIfVariable.Cells("rates", "MZW1r", "withdrawal"),
                        FigureOverride.Mode.PERCENT,
                        BigDecimal.valueOf(-50),
                        null));

        RevenueChangeHistogram histogram = revenue(SamplePortfolio.CASE.items(), SAME.withOverrides(changes))
                .histogramOf(1);

        assertThat(english(histogram.summary()))
                .contains(
                        "Zakład Północ loses most: +3 225.00 zł", "Huta gains most: −27 305.25 zł", "median of 0.00%");
        assertThat(histogram.counts()).isEqualTo(Map.of(-5, 1L, 0, 2L, 2, 1L));
        assertThat(Fixtures.english(RevenueChangeHistogram.labelOf(2))).isEqualTo("2…5%");
    }

    @Test
    void theAssumptionsSayOnceThatADraftIsCarriedOverAndLeaveOutEachIndexation() {
        TariffVersion draft = Fixtures.version("wsg-2013").copy("draft", "Draft");
        Calculator calculator =
                Fixtures.CALCULATOR.withLibrary(Fixtures.CALCULATOR.library().withOwn(draft));
        Value.Entries indexation =
                Value.Entries.EMPTY.with("from", Value.of("2013-01-01")).with("factor", Value.of(2));
        Item indexed =
                SCHOOL.withTariff("draft").withInputs(SCHOOL.inputs().with("changes", Value.of(List.of(indexation))));

        CaseRevenueByVariant revenue = CaseRevenueByVariant.of(
                List.of(indexed),
                new CaseVariantPricer(List.of(SAME), RepricingMapping.NONE, calculator),
                Progress.IGNORED);

        assertThat(calculator.settle(indexed).outcome().notices())
                .extracting(notice -> notice.message().key())
                .contains("core.change.assumed", "version.carried.figure");
        // This tariff names no hour for the gas day, so that figure is assumed in the draft too.
        assertThat(revenue.assumptions())
                .extracting(Message::key)
                .containsExactly("compare.assumption.carriedOver", "core.figure.assumed");
    }

    private static CaseRevenueByVariant revenue(List<Item> items, CaseScenario... scenarios) {
        return CaseRevenueByVariant.of(
                items,
                new CaseVariantPricer(List.of(scenarios), RepricingMapping.NONE, Fixtures.CALCULATOR),
                Progress.IGNORED);
    }

    private static List<String> amounts(ScenarioComparison.Row row) {
        return row.entries().stream()
                .map(entry -> entry.number().orElseThrow().toPlainString())
                .toList();
    }

    private static String english(List<Message> messages) {
        return Fixtures.english(messages).replace('\n', ' ');
    }
}

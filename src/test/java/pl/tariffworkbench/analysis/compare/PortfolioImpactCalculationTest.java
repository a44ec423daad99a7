package pl.tariffworkbench.analysis.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pl.tariffworkbench.testing.Fixtures.english;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.io.examples.ExampleCustomers;
import pl.tariffworkbench.testing.Fixtures;

/** The expected amounts are model-computed from the printed rates. */
class PortfolioImpactCalculationTest {

    private static final VersionComparison STORAGE = Edits.shipped("gsp-2018", "gsp-2023");
    private static final String NOVEMBER =
            "'rule': 'storage.booking', 'term': 'monthly', 'from': '2018-11-01', 'to': '2018-11-30', ";
    private static final String KAWERNA = NOVEMBER + "'group': 'GIM Kawerna 1p', ";

    @Test
    void theSummaryTellsTheLargestRiseInZlotyFromTheLargestInPercent() {
        TariffVersion next = new Edits("gsp-2018")
                .set("rates/GIM Kawerna 1p/packages", "4343")
                .set("rates/GIM Sanok 2p/packages", "1368")
                .version();
        VersionComparison comparison = new VersionComparison(STORAGE.before(), next);
        String large = KAWERNA + "'id': 'Plant', 'packages': 100";
        String small = NOVEMBER + "'id': 'Bakery', 'group': 'GIM Sanok 2p', 'packages': 1";

        // 43 zł on 100 packages, and 456 zł on one, at November's 1.5.
        assertThat(english(impact(comparison, small, large).summary()))
                .contains(
                        "in złoty is for Plant: +6 450.00 zł (+1.0%)", "in percent is for Bakery: +684.00 zł (+50.0%)");
        assertThat(english(impact(comparison, large).summary())).doesNotContain("in percent");
    }

    @Test
    void aSummaryWithNoAmountsGivesACause() {
        PortfolioImpact impact = impact(STORAGE, NOVEMBER + "'group': 'GIM Kawerna 90/40 1p', 'packages': 1");

        assertThat(english(impact.summary())).contains("no item has an amount", "GSP 1/2023", "GIM Kawerna 90/40 1p");
    }

    @Test
    void packagesAreConvertedToEqualVolume() {
        PortfolioImpact impact = impact(STORAGE, KAWERNA + "'tariff': 'gsp-2018', 'packages': 10");

        // 4300 × 10 × 1.5, and 884 × 50 × 1.5.
        assertThat(impact.before().zloty()).isEqualByComparingTo("64500");
        assertThat(impact.after().zloty()).isEqualByComparingTo("66300");
        assertThat(steps(impact)).containsExactly("Rates: GIM Kawerna 1p, Package 1800.00");
        assertThat(remarks(impact)).contains("10 × 1 000 MWh is priced as 50 packages of 200 MWh", "An assumed figure");
        assertThat(english(impact.assumptions()))
                .contains("capacities of a package in GSP 1/2023 are not known", "Short-term coefficients");
    }

    @Test
    void convertedPackagesCostWhatBookingThemWould() {
        String curtailed = KAWERNA
                + "'curtailments': [{'start': '2018-11-10T18:00', 'hours': 61, 'cause': 'operator', 'direction': 'both', 'percent': 37}], ";

        assertThat(impact(STORAGE, curtailed + "'tariff': 'gsp-2018', 'packages': 7")
                        .after())
                .isEqualTo(Fixtures.settled(curtailed + "'tariff': 'gsp-2023', 'packages': 35")
                        .net());
    }

    @Test
    void aVolumeThatMakesNoWholePackagesIsPricedInProportionAndSaysSo() {
        PortfolioImpact impact = impact(STORAGE, KAWERNA + "'tariff': 'gsp-2023', 'packages': 7");

        // 4300 × 1.4 × 1.5, and 884 × 7 × 1.5.
        assertThat(impact.before().zloty()).isEqualByComparingTo("9030");
        assertThat(impact.after().zloty()).isEqualByComparingTo("9282");
        assertThat(remarks(impact)).contains("makes 1.4 × 1 000 MWh, which cannot be booked in whole packages");
    }

    @Test
    void aSwitchOfVersionIsIgnoredAndIndexationKept() {
        PortfolioImpact impact = impact(
                STORAGE,
                KAWERNA
                        + "'tariff': 'gsp-2018', 'packages': 10, 'changes': [{'from': '2018-11-16', 'tariff': 'gsp-2023', 'factor': 1.1}]");

        assertThat(impact.before().zloty()).isEqualByComparingTo("67725");
        assertThat(impact.after().zloty()).isEqualByComparingTo("69615");
        assertThat(remarks(impact)).contains("switch of version is ignored");
    }

    @Test
    void anItemWithNoVersionIsReadAsInTheOneInForce() {
        PortfolioImpact impact = impact(Edits.shipped("gsp-2023", "gsp-2018"), KAWERNA + "'packages': 10");

        assertThat(impact.change().zloty()).isEqualByComparingTo("-1800");
        assertThat(impact.count(ItemImpact.Result.PAYS_LESS)).isOne();
        assertThat(remarks(impact)).contains("read as in GSP 1/2018");
    }

    @Test
    void whatCannotBePricedUnderBothIsListedAndLeftOutOfTheTotals() {
        PortfolioImpact impact = impact(
                STORAGE,
                KAWERNA + "'tariff': 'gsp-2018', 'packages': 10",
                NOVEMBER + "'tariff': 'gsp-2018', 'group': 'GIM Kawerna 90/40 1p', 'packages': 1",
                "'rule': 'service-rebate', 'tariff': 'gsp-2018', 'breach': '7.2.1f'",
                KAWERNA + "'tariff': 'gsp-2019', 'packages': 10",
                "'rule': 'storage.bookin'",
                "'rule': 'deadline', 'clause': '7.3.3', 'date': '2018-12-20'",
                "'rule': 'deadline', 'tariff': 'gsp-2018', 'clause': '7.3.3', 'date': '2018-12-20'",
                "'rule': 'service-rebate', 'tariff': 'sgt-2016', 'breach': '7.1c'",
                "'rule': 'transit.connection', 'class': 'A', 'outlay': 100");

        assertThat(impact.before().zloty()).isEqualByComparingTo("64500");
        assertThat(Arrays.stream(ItemImpact.Result.values()).map(impact::count))
                .containsExactly(1L, 0L, 0L, 5L, 1L, 2L);
        assertThat(remarks(impact))
                .contains(
                        "Not under GSP 1/2023. It has no group “GIM Kawerna 90/40 1p”.",
                        "Average wage",
                        "no tariff version “gsp-2019”",
                        "no rule",
                        "Name the tariff version");
    }

    @Test
    void cubicMetresAreNeverPricedAsKilowattHours() {
        Edits energy = new Edits("wsg-2013").inEnergy();
        PortfolioImpact mixed = typical(energy.againstParent());
        assertThat(mixed.priced()).isZero();
        assertThat(remarks(mixed)).contains("It is given in m³, but this version counts in kWh");

        PortfolioImpact inEnergy = typical(new VersionComparison(
                energy.version(), energy.set("rates/W-6/subscription", "1000").version()));
        assertThat(inEnergy.priced()).isEqualTo(inEnergy.items().size());
        assertThat(inEnergy.count(ItemImpact.Result.PAYS_MORE)).isOne();
    }

    @Test
    void theJointEffectOfTwoFiguresFallsOnTheLaterEvenWhereTheyCancel() {
        VersionComparison comparison = new Edits("gsp-2018")
                .set("rates/GIM Kawerna 1p/packages", "8600")
                .set("coefficients/november/packages", "0.75")
                .againstParent();

        assertThat(steps(impact(comparison, KAWERNA + "'packages': 10")))
                .containsExactly(
                        "Rates: GIM Kawerna 1p, Package 64500.00",
                        "Short-term coefficients: November, Package -64500.00");
    }

    @Test
    void aFigureOutsideTheFormulasIsFound() {
        // From midnight, the gas day of 30 October has the extra hour that the day before had.
        VersionComparison comparison = new Edits("sgt-2016")
                .set("general/gas-day-start/value", "0")
                .set("rates/PWP/daily", "9")
                .againstParent();
        PortfolioImpact impact = impact(
                comparison,
                "'rule': 'transit.capacity', 'point': 'Mallnow', 'product': 'day', 'flow': 'backhaul', 'from': '2016-10-30', 'to': '2016-10-30', 'capacity': 100000");

        assertThat(steps(impact)).containsExactly("General figures: Hour at which the gas day starts 155.20");
    }

    @Test
    void figuresThatContradictEachOtherHalfWayChangeTogether() {
        VersionComparison comparison = new Edits("wsg-2013")
                .set("connection-fees/2/capacity-up-to", "20")
                .set("connection-fees/3/capacity-above", "20")
                .againstParent();
        PortfolioImpact impact = impact(
                comparison,
                "'rule': 'distribution.connection', 'tariff': 'wsg-2013', 'class': 'B', 'gas': 'E', 'capacity': 22, 'length': 10");

        // 2284.05 + 32.40 × 2, less 1710 + 38.27 × 12.
        assertThat(steps(impact)).containsExactly("Figures that can only change together 179.61");
    }

    @Test
    void aChangedAnswerIsReportedThoughItHasNoAmount() {
        PortfolioImpact impact = impact(
                new Edits("gsp-2018").set("deadlines/7.3.3/days", "10").againstParent(),
                "'rule': 'deadline', 'tariff': 'gsp-2018', 'clause': '7.3.3', 'date': '2018-12-03'");

        assertThat(remarks(impact)).contains("Its answer changes", "10 Dec", "13 Dec");
    }

    @Test
    void everyTypicalCustomerIsPricedUnderItsShippedVersionAndHasAName() {
        for (String id : List.of("gsp-2018", "sgt-2016", "wsg-2013", "cmc-2013")) {
            assertThat(typical(Edits.shipped(id, id)).items()).isNotEmpty().allSatisfy(item -> {
                assertThat(item.result()).isEqualTo(ItemImpact.Result.PAYS_THE_SAME);
                assertThat(Fixtures.POLISH.of(item.name())).isNotEqualTo(Fixtures.english(item.name()));
            });
        }
    }

    @Test
    void aChartKeepsTheLargestStepsAndStillAddsUp() {
        PortfolioImpact impact = typical(STORAGE);
        List<PortfolioImpact.Bar> bars = impact.waterfall(3);
        List<WaterfallStep> shown = bars.stream().map(PortfolioImpact.Bar::step).toList();

        assertThat(bars.get(2).to()).isEqualTo(impact.change());

        assertThat(shown).hasSize(3);
        assertThat(shown.get(2).amount())
                .isEqualTo(impact.steps().stream()
                        .filter(step -> !shown.contains(step))
                        .map(WaterfallStep::amount)
                        .reduce(Money.ZERO, Money::plus));
    }

    @Test
    void aLargeCaseReportsProgressAndCanBeCancelled() {
        Item item = Fixtures.item(KAWERNA + "'packages': 10");
        ComparedPortfolio large = ComparedPortfolio.of(
                BilingualText.verbatim("Large"), Case.EMPTY.withItems(Collections.nCopies(100_000, item)));

        assertThatThrownBy(() ->
                        PortfolioComparisonResult.of(STORAGE.versions(), large, Fixtures.CALCULATOR, (done, total) -> {
                            if (done > 0) {
                                throw new CancellationException(done + " of " + total);
                            }
                        }))
                .hasMessage("100 of 100000");
    }

    private static PortfolioImpact typical(VersionComparison comparison) {
        return PortfolioComparisonResult.of(
                        comparison.versions(),
                        ExampleCustomers.under(comparison.before(), Fixtures.CALCULATOR),
                        Fixtures.CALCULATOR,
                        Progress.IGNORED)
                .impact();
    }

    private static PortfolioImpact impact(VersionComparison comparison, String... items) {
        Case document =
                Case.EMPTY.withItems(Arrays.stream(items).map(Fixtures::item).toList());
        return PortfolioComparisonResult.of(
                        comparison.versions(),
                        ComparedPortfolio.of(BilingualText.verbatim("Case"), document),
                        Fixtures.CALCULATOR,
                        Progress.IGNORED)
                .impact();
    }

    private static List<String> steps(PortfolioImpact impact) {
        return impact.steps().stream()
                .map(step -> Fixtures.english(step.name()) + " " + step.amount())
                .toList();
    }

    private static String remarks(PortfolioImpact impact) {
        return english(
                impact.items().stream().flatMap(item -> item.remarks().stream()).toList());
    }
}

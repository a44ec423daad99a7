package pl.tariffworkbench.analysis.goalseek;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import pl.tariffworkbench.analysis.checks.TariffChecks;
import pl.tariffworkbench.analysis.compare.ComparedPortfolio;
import pl.tariffworkbench.analysis.repricing.RateFigureClassifier;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.io.examples.ExampleCustomers;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.SamplePortfolio;

class RevenueGoalSeekTest {
    private static final TariffVersion STORAGE = Fixtures.version("gsp-2018");
    private static final TariffVersion DISTRIBUTION = Fixtures.version("wsg-2013");

    @Test
    void raisesEveryRateAlikeAndKeepsTheirRelations() {
        RevenueGoalSeekResult result =
                solve(STORAGE, RevenueGoal.of(new BigDecimal("850000"), STORAGE), SamplePortfolio.ITEMS);

        RevenueGoalSeekResult.Solution solution = result.solution().orElseThrow();
        assertThat(result.oldRevenue().zloty()).isEqualByComparingTo("764754.79");
        assertThat(repriced(solution.draft(), SamplePortfolio.CASE.items()))
                .isEqualByComparingTo(solution.revenue().zloty())
                .isBetween(new BigDecimal("849575"), new BigDecimal("850000"));
        assertThat(solution.draft().isDraft()).isTrue();
        assertThat(TariffChecks.run(solution.draft(), Fixtures.LIBRARY)).isEmpty();
        assertThat(solution.byRate().rows())
                .hasSameSizeAs(RateFigureClassifier.of(STORAGE))
                .allSatisfy(row -> {
                    assertThat(row.percent().orElseThrow()).isBetween(new BigDecimal("8"), new BigDecimal("14"));
                    assertThat(row.newRate().scale()).isEqualTo(row.oldRate().scale());
                });
    }

    @Test
    void anyTargetIsMetFromBelowInEveryFamily() {
        Random random = new Random(18);
        for (String id : List.of("gsp-2018", "gsp-2023", "sgt-2016", "wsg-2013")) {
            TariffVersion base = Fixtures.version(id);
            ComparedPortfolio customers = ExampleCustomers.under(base, Fixtures.CALCULATOR);
            BigDecimal present = solve(base, RevenueGoal.of(BigDecimal.ONE, base), customers)
                    .oldRevenue()
                    .zloty();
            for (int trial = 0; trial < 4; trial++) {
                BigDecimal target = present.multiply(BigDecimal.valueOf(500 + random.nextInt(1500), 3));
                RevenueGoalSeekResult result = solve(base, RevenueGoal.of(target, base), customers);

                assertThat(result.isMet()).as("%s: %s", id, words(result)).isTrue();
                assertThat(TariffChecks.brokenRelations(
                                result.solution().orElseThrow().draft()))
                        .isEmpty();
            }
        }
    }

    @Test
    void thePresentRevenueChangesNoRate() {
        RevenueGoalSeekResult result =
                solve(STORAGE, RevenueGoal.of(new BigDecimal("764754.79"), STORAGE), SamplePortfolio.ITEMS);

        assertThat(result.solution().orElseThrow().byRate().rows())
                .allMatch(row -> row.newRate().compareTo(row.oldRate()) == 0);
    }

    @Test
    void saysHowNearCoarseRatesCome() {
        // 12.5 MWh/h of one unbundled rate, which moves by 0.02 zł: 0.7% at a time.
        ComparedPortfolio one = ComparedPortfolio.of(
                BilingualText.verbatim("One"),
                Case.EMPTY.withItems(SamplePortfolio.CASE.items().subList(2, 3)));
        BigDecimal present = repriced(STORAGE, one.items());
        RevenueGoalSeekResult result =
                solve(STORAGE, RevenueGoal.of(present.multiply(new BigDecimal("1.01")), STORAGE), one);

        assertThat(result.isMet()).isFalse();
        assertThat(result.obstacles()).isEmpty();
        assertThat(result.solution().orElseThrow().byRate().rows().get(0).newRate())
                .isEqualByComparingTo("2.96");
        assertThat(words(result)).contains("(0.317%) under the target", "no nearby rates come closer");
    }

    @Test
    void aCapThatPreventsTheTargetIsNamedAndKept() {
        RevenueGoalSeekResult result = solve(
                STORAGE,
                new RevenueGoal(
                        new BigDecimal("850000"),
                        Set.copyOf(RateFigureClassifier.of(STORAGE)),
                        BigDecimal.valueOf(5),
                        null),
                SamplePortfolio.ITEMS);

        assertThat(words(result)).contains("cannot be reached", "The cap of 5%");
        assertRisesAtMost(result, "1.05");
        assertThat(result.solution().orElseThrow().revenue().zloty()).isGreaterThan(new BigDecimal("800000"));
    }

    @Test
    void whereTheCapStopsOneGroupTheOthersMakeUpForIt() {
        ComparedPortfolio customers = ExampleCustomers.under(DISTRIBUTION, Fixtures.CALCULATOR);
        Set<TariffCellAddress> variable = ratesIn(DISTRIBUTION, "variable");
        BigDecimal target = repriced(DISTRIBUTION, customers.items()).multiply(new BigDecimal("1.045"));
        RevenueGoalSeekResult result =
                solve(DISTRIBUTION, new RevenueGoal(target, variable, BigDecimal.valueOf(5), null), customers);

        assertThat(result.isMet()).as(words(result)).isTrue();
        assertRisesAtMost(result, "1.05");
        assertThat(result.solution().orElseThrow().byRate().rows())
                .filteredOn(row -> !row.variable())
                .allMatch(row -> row.newRate().compareTo(row.oldRate()) == 0);
    }

    @Test
    void fixesTheShareOfFixedFees() {
        ComparedPortfolio customers = ExampleCustomers.under(DISTRIBUTION, Fixtures.CALCULATOR);
        BigDecimal target = repriced(DISTRIBUTION, customers.items()).multiply(new BigDecimal("1.1"));
        RevenueGoalSeekResult result = solve(
                DISTRIBUTION,
                new RevenueGoal(
                        target, Set.copyOf(RateFigureClassifier.of(DISTRIBUTION)), null, BigDecimal.valueOf(40)),
                customers);

        assertThat(result.isMet()).as(words(result)).isTrue();
        assertThat(result.solution()
                        .orElseThrow()
                        .byRate()
                        .fixedShares()
                        .orElseThrow()
                        .after()
                        .round(2))
                .isBetween(new BigDecimal("39.8"), new BigDecimal("40.2"));
    }

    @Test
    void ratesThatMayNotMoveHoldTheirRelativesBack() {
        RevenueGoalSeekResult result = solve(
                STORAGE,
                new RevenueGoal(new BigDecimal("850000"), ratesIn(STORAGE, "packages"), null, null),
                SamplePortfolio.ITEMS);

        assertThat(words(result)).contains("cannot be reached", "relations tie the moving rates", "GIM Kawerna 1pe");
        assertThat(TariffChecks.brokenRelations(result.solution().orElseThrow().draft()))
                .isEmpty();
    }

    @Test
    void givesNoDraftWhereTheRevenueCannotBeKeptUnderTheTarget() {
        RevenueGoalSeekResult tooLow = solve(STORAGE, RevenueGoal.of(BigDecimal.TEN, STORAGE), SamplePortfolio.ITEMS);
        RevenueGoalSeekResult otherFamily =
                solve(DISTRIBUTION, RevenueGoal.of(BigDecimal.TEN, DISTRIBUTION), SamplePortfolio.ITEMS);

        assertThat(tooLow.solution()).isEmpty();
        assertThat(words(tooLow)).contains("Even at their lowest");
        assertThat(otherFamily.solution()).isEmpty();
        assertThat(otherFamily.leftOut()).hasSize(4);
    }

    private static void assertRisesAtMost(RevenueGoalSeekResult result, String factor) {
        assertThat(result.solution().orElseThrow().items())
                .isNotEmpty()
                .allSatisfy(item -> assertThat(item.after().zloty())
                        .isLessThanOrEqualTo(item.before().zloty().multiply(new BigDecimal(factor))));
    }

    private static Set<TariffCellAddress> ratesIn(TariffVersion version, String column) {
        return RateFigureClassifier.of(version).stream()
                .filter(rate -> rate.column().equals(column))
                .collect(Collectors.toSet());
    }

    private static RevenueGoalSeekResult solve(TariffVersion base, RevenueGoal goal, ComparedPortfolio items) {
        return RevenueGoalSeek.solve(
                base, base.copy("goal", "Goal"), goal, items, Fixtures.CALCULATOR, Progress.IGNORED);
    }

    /** As the Case screen would price the items once they named the version. */
    private static BigDecimal repriced(TariffVersion version, List<Item> items) {
        return Fixtures.CALCULATOR
                .withLibrary(Fixtures.LIBRARY.with(version))
                .totals(Case.EMPTY.withItems(items.stream()
                        .map(item -> item.withTariff(version.id()))
                        .toList()))
                .net()
                .zloty();
    }

    private static String words(RevenueGoalSeekResult result) {
        return Fixtures.english(result.summary()).replace('\n', ' ');
    }
}

package pl.tariffworkbench.analysis.whatif;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.WhatIfVariable;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.SamplePortfolio;

/** A November package at Kawerna costs 4 300 × 1.5 = 6 450 zł. */
class ItemGoalSeekTest {
    private static final Item KAWERNA = SamplePortfolio.CASE.items().get(0);
    private static final WhatIfVariable PACKAGES = new WhatIfVariable.Numbers(List.of("packages"));

    @Test
    void givesTheMostPackagesThatTheAmountBuysAndWhatOneMoreCosts() {
        ItemGoalSeekResult solution = solve(KAWERNA, PACKAGES, "500000");

        assertThat(words(solution))
                .contains("Packages: 77", "496 650.00 zł, which is 3 350.00 zł under", "78, gives 503 100.00 zł");
    }

    @Test
    void anyTargetLiesBetweenTheTwoValuesThatAreFound() {
        Random random = new Random(18);
        for (int trial = 0; trial < 30; trial++) {
            int target = 6_450 + random.nextInt(trial < 15 ? 100_000 : 100_000_000);

            ItemGoalSeekResult solution = solve(KAWERNA, PACKAGES, String.valueOf(target));

            assertThat(solution.best().position()).isEqualByComparingTo(BigDecimal.valueOf(target / 6_450));
            assertThat(solution.above().orElseThrow().position())
                    .isEqualByComparingTo(BigDecimal.valueOf(target / 6_450 + 1));
        }
    }

    @Test
    void solvesForARateAndForALength() {
        assertThat(words(solve(KAWERNA, new WhatIfVariable.Cells("rates", "GIM Kawerna 1p", "packages"), "75000")))
                .contains("5 000 zł/month", "exactly");
        assertThat(solve(KAWERNA, WhatIfVariable.Timing.MONTHS, "130000").best().position())
                .isEqualByComparingTo("2");
    }

    @Test
    void saysHowNearItComesAndWhatStopsIt() {
        ItemGoalSeekResult tooLittle = solve(KAWERNA, PACKAGES, "100");
        ItemGoalSeekResult outOfRange = solve(
                SamplePortfolio.CASE.items().get(1), new WhatIfVariable.Numbers(List.of("withdrawal")), "5000000");
        ItemGoalSeekResult noEffect = solve(KAWERNA, new WhatIfVariable.Cells("rates", "MZW1p", "packages"), "100000");

        assertThat(List.of(tooLittle, outOfRange, noEffect)).noneMatch(ItemGoalSeekResult::isReached);
        assertThat(words(tooLittle)).contains("nearest result is 6 450.00 zł, at 1");
        assertThat(words(outOfRange)).contains("the tariff refuses", "§");
        assertThat(words(noEffect)).contains("nearest result is 64 500.00 zł, at 3 053");
    }

    private static ItemGoalSeekResult solve(Item item, WhatIfVariable variable, String target) {
        PricedVariant priced = WhatIfVariant.allOf(item).get(0).price(Fixtures.CALCULATOR);
        SweepVariable unknown = SweepVariables.find(variable, List.of(priced), Fixtures.CALCULATOR)
                .orElseThrow();
        return ItemGoalSeek.solve(priced, unknown, new BigDecimal(target), Fixtures.CALCULATOR, Progress.IGNORED)
                .orElseThrow();
    }

    private static String words(ItemGoalSeekResult solution) {
        solution.explanation().forEach(Fixtures.POLISH::of);
        return Stream.concat(Stream.of(solution.headline()), solution.explanation().stream())
                .map(Fixtures::english)
                .collect(Collectors.joining(" "));
    }
}

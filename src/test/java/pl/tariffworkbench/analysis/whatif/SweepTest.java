package pl.tariffworkbench.analysis.whatif;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static pl.tariffworkbench.analysis.whatif.Studies.FLEXIBLE_YEAR;
import static pl.tariffworkbench.analysis.whatif.Studies.PACKAGES;
import static pl.tariffworkbench.analysis.whatif.Studies.WEEK;
import static pl.tariffworkbench.analysis.whatif.Studies.priced;
import static pl.tariffworkbench.analysis.whatif.Studies.sweep;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.Temporal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import pl.tariffworkbench.domain.calculation.Step;
import pl.tariffworkbench.domain.cases.SweepPlan;
import pl.tariffworkbench.domain.cases.WhatIfVariable;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.io.examples.ExampleItems;
import pl.tariffworkbench.testing.Fixtures;

class SweepTest {
    private static final String START = "'sweep': {'timing': 'start'}";

    @Test
    void packagesGoInWholeNumbers() {
        Sweep sweep = sweep(PACKAGES, "'sweep': {'input': ['packages'], 'from': 3.5, 'to': 0.5, 'points': 200}");

        assertThat(positions(sweep)).containsExactly("1", "2", "3");
        assertThat(sweep.amount(0, 2)).contains(new BigDecimal("19350.00"));
    }

    @Test
    void volumeGoesInTheTariffsUnitsAndIsRefusedOutsideItsRange() {
        Sweep sweep = sweep(FLEXIBLE_YEAR, "'sweep': {'input': ['volume'], 'from': 1, 'to': 20500}");

        assertThat(positions(sweep)).hasSize(20).startsWith("1 000 MWh", "2 000 MWh");
        assertThat(sweep.amount(0, 19)).contains(new BigDecimal("628059.01"));
        assertThat(sweep.amount(0, 0)).isEmpty();
        assertThat(Fixtures.english(sweep.ranges().get(0).description()))
                .startsWith("Refused from 1 000 MWh to")
                .contains("3.3");
    }

    @Test
    void distributionCapacityGoesInTheWholeUnitsThatAreBilled() {
        String supply = "'rule': 'distribution.supply', 'tariff': 'wsg-2013', 'group': 'W-5', 'capacity': 50,"
                + " 'from': '2013-01-01', 'to': '2013-01-31', 'quantities': {'2013-01': 900}";

        assertThat(positions(sweep(supply, "")))
                .startsWith("25 m³/h", "27 m³/h")
                .endsWith("75 m³/h");
    }

    @Test
    void theStartMovesByTheStepThatTheTariffSells() {
        String quarter = "'rule': 'transit.capacity', 'tariff': 'sgt-2016', 'point': 'Mallnow', 'product': 'quarter',"
                + " 'capacity': 1000, 'from': '2016-04-01', 'to': '2016-06-30'";

        assertThat(positions(sweep(PACKAGES, START))).startsWith("1 May 2018", "1 Jun 2018");
        assertThat(positions(sweep(quarter, START))).startsWith("1 Oct 2015", "1 Jan 2016");
        assertThat(positions(sweep(FLEXIBLE_YEAR, START))).startsWith("15 Apr 2016", "15 Apr 2017");
        assertThat(List.of(PACKAGES, quarter, FLEXIBLE_YEAR, WEEK))
                .allSatisfy(item -> assertThat(sweep(item, START).ranges()).isEmpty());
    }

    @Test
    void dependentDatesMoveWithTheStartButChangesOfRatesStay() {
        String supply = "'rule': 'distribution.supply', 'tariff': 'wsg-2013', 'group': 'W-5', 'capacity': 50,"
                + " 'from': '2013-01-01', 'to': '2013-02-28', 'quantities': {'2013-01': 900, '2013-02': 800},"
                + " 'changes': [{'from': '2013-02-01', 'factor': 1.1}],"
                + " 'curtailments': [{'start': '2013-01-10T08:00', 'hours': 5, 'percent': 50, 'cause': 'operator'}]";
        ItemWithVersion subject =
                ItemWithVersion.of(Fixtures.item(supply), Fixtures.CALCULATOR).orElseThrow();

        assertThat(new ItemDateShifter(subject).startingOn(LocalDate.of(2013, 4, 1)))
                .isEqualTo(Fixtures.item(supply.replace("2013-02-28", "2013-05-31")
                                .replace("2013-01", "2013-04")
                                .replace("'2013-02':", "'2013-05':"))
                        .inputs());
    }

    @Test
    void aWeeklyBookingGrowsByWeeksUntilItIsRefused() {
        Sweep sweep = sweep(WEEK, "'sweep': {'timing': 'days'}");

        assertThat(positions(sweep)).containsExactly("7 days", "14 days", "21 days", "28 days");
        assertThat(sweep.amount(0, 1)).contains(new BigDecimal("54180.00"));
        assertThat(sweep.ranges()).extracting(SweepRangeWithSameMessage::first).containsExactly(3);
    }

    @Test
    void curvesCrossWhereTheRateMeetsAFixedOne() {
        String rate = "'table': 'rates', 'row': 'GIM Kawerna 1p', 'column': 'packages'";
        Sweep sweep = sweep(
                PACKAGES,
                "'scenarios': [{'name': 'Fixed', 'figures': [{" + rate + ", 'set': 4250}]}, {'name': 'Same'}],"
                        + " 'sweep': {'figure': {" + rate + "}, 'from': 4000, 'to': 5000, 'points': 11}");

        assertThat(sweep.crossings()).hasSize(2).allSatisfy(crossing -> {
            assertThat(crossing.position()).isEqualByComparingTo("4250");
            assertThat(crossing.amount()).isEqualByComparingTo("63750");
        });
        assertThat(Fixtures.english(sweep.crossings().get(0).description()))
                .isEqualTo(
                        "Baseline and Fixed cross between 4 200 zł/month and 4 300 zł/month. Beyond that, Fixed is lower.");
    }

    @Test
    void theTornadoRanksByWidthAndMovesSteppedInputsByAStepAtLeast() {
        PricedVariant three =
                priced(PACKAGES.replace("'packages': 10", "'packages': 3")).get(0);
        TornadoAnalysis tornado = TornadoAnalysis.of(three, 10, Fixtures.CALCULATOR, Progress.IGNORED)
                .orElseThrow();

        assertThat(tornado.bars())
                .extracting(
                        bar -> Fixtures.english(bar.raised().setting()),
                        bar -> bar.raised().change().orElseThrow().toString())
                .containsExactly(tuple("4", "6450.00"), tuple("+10%", "1935.00"), tuple("+10%", "1935.00"));
    }

    /** The ends are far beyond sense, and the middle is zero. */
    @Test
    void everyVariableOfEveryExampleSurvivesAbsurdPositions() {
        BigDecimal huge = new BigDecimal("999999999999999");
        for (Rule rule : Fixtures.CALCULATOR.rules().rules()) {
            List<PricedVariant> variants =
                    PricedVariant.allOf(ExampleItems.of(rule, "1"), Fixtures.CALCULATOR, Progress.IGNORED);
            Set<WhatIfVariable> used = new HashSet<>();
            variants.get(0).figures().forEach(figure -> used.add(WhatIfVariable.Cells.at(figure.address())));
            for (SweepVariable swept :
                    rule.isSlow() ? List.<SweepVariable>of() : SweepVariables.of(variants, Fixtures.CALCULATOR)) {
                if (swept.variable() instanceof WhatIfVariable.Cells && !used.contains(swept.variable())) {
                    continue;
                }
                assertThat(swept.applyAt(variants.get(0).variant(), swept.current())
                                .price(Fixtures.CALCULATOR)
                                .outcome()
                                .net())
                        .as("%s %s", rule.id(), swept.variable())
                        .isEqualTo(variants.get(0).outcome().net());

                SweepPlan plan = swept.variable() == WhatIfVariable.Timing.START
                        ? new SweepPlan(
                                swept.variable(),
                                SweepPlan.positionOf(LocalDate.of(1990, 1, 1)),
                                SweepPlan.positionOf(LocalDate.of(2100, 12, 31)),
                                3)
                        : new SweepPlan(swept.variable(), huge.negate(), huge, 3);
                Sweep sweep = Sweep.of(variants, plan, UnaryOperator.identity(), Fixtures.CALCULATOR, Progress.IGNORED)
                        .orElseThrow();
                assertThat(sweep.positions()).hasSizeBetween(2, 3);
                sweep.ranges()
                        .forEach(range -> assertThat(Fixtures.POLISH.of(range.description()))
                                .isNotBlank());
            }
        }
    }

    /** The measure finds its number by the finding's label, which must stay the same in a sweep of the start date. */
    @Test
    void noComputedFindingHasADateInItsLabel() {
        List<Message> labels = Fixtures.CALCULATOR.rules().rules().stream()
                .filter(rule -> !rule.isSlow())
                .flatMap(rule -> Fixtures.CALCULATOR.settle(ExampleItems.of(rule, "1")).outcome().findings().stream())
                .flatMap(finding -> Stream.ofNullable(finding.working()))
                .map(Step::meaning)
                .filter(Message.class::isInstance)
                .map(Message.class::cast)
                .toList();

        assertThat(labels).isNotEmpty().flatExtracting(Message::arguments).noneMatch(Temporal.class::isInstance);
    }

    private static List<String> positions(Sweep sweep) {
        return IntStream.range(0, sweep.positions().size())
                .mapToObj(sweep::describe)
                .map(Fixtures::english)
                .toList();
    }
}

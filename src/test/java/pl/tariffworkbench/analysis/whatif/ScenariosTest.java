package pl.tariffworkbench.analysis.whatif;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static pl.tariffworkbench.analysis.whatif.Studies.DEARER_WITHDRAWAL;
import static pl.tariffworkbench.analysis.whatif.Studies.FLEXIBLE_YEAR;
import static pl.tariffworkbench.analysis.whatif.Studies.PACKAGES;
import static pl.tariffworkbench.analysis.whatif.Studies.WEEK;
import static pl.tariffworkbench.analysis.whatif.Studies.priced;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.ItemScenario;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.value.Rational;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.testing.Fixtures;

class ScenariosTest {
    private static final LocalDate OCTOBER = LocalDate.of(2018, 10, 1);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                ", 'changes': [{'from': '2018-07-01', 'factor': 1.035}]",
                ", 'changes': [{'from': '2018-10-01', 'factor': 1.1}]",
                ", 'changes': [{'from': '2019-01-01', 'tariff': 'gsp-2023'}, {'from': '2018-12-11', 'factor': 1.2}]"
            })
    void aDatedRiseLiftsOnlyItsComponentAndOnlyFromItsDay(String changes) {
        assertRisesFromOctober(priced(FLEXIBLE_YEAR + changes, "{'figures': [" + DEARER_WITHDRAWAL + "]}"));
    }

    @Test
    void aDatedRiseWorksUnderTheVersionsInForce() {
        String unnamed = "'rule': 'storage.booking', 'group': 'GIM Kawerna 1r', 'term': 'monthly', 'volume': 1000,"
                + " 'withdrawal': 5, 'from': '2018-09-01', 'to': '2018-11-30'";
        String later = "{'inputs': {'to': '2019-04-30'}, 'figures': [" + DEARER_WITHDRAWAL + "]}";
        List<PricedVariant> variants = priced(unnamed, "{'figures': [" + DEARER_WITHDRAWAL + "]}", later);

        assertRisesFromOctober(variants);
        assertThat(variants.get(2).refusal().orElseThrow().message().key()).isEqualTo("version.operator.noneInForce");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            hourly   | 2016-02-15 | 'rule': 'transit.capacity', 'tariff': 'sgt-2016', 'point': 'Mallnow', 'product': 'month', 'capacity': 1000, 'from': '2016-01-01', 'to': '2016-03-31'
            variable | 2013-02-15 | 'rule': 'distribution.supply', 'tariff': 'wsg-2013', 'group': 'W-5', 'capacity': 50, 'from': '2013-02-01', 'to': '2013-02-28', 'quantities': {'2013-02': 800}
            """)
    void otherFamiliesTakeADatedRiseToo(String column, LocalDate day, String item) {
        String rise = "{'figures': [{'table': 'rates', 'column': '%s', 'percent': %d, 'from': '%s'}]}";
        List<PricedVariant> variants = priced(item, rise.formatted(column, 0, day), rise.formatted(column, 100, day));
        List<Line> level = variants.get(1).outcome().lines();
        List<Line> doubled = variants.get(2).outcome().lines();

        assertThat(IntStream.range(0, level.size())
                        .filter(line -> level.get(line)
                                        .amount()
                                        .compareTo(doubled.get(line).amount())
                                != 0))
                .isNotEmpty()
                .allSatisfy(line -> {
                    assertThat(requireNonNull(doubled.get(line).period()).from())
                            .isAfterOrEqualTo(day);
                    assertThat(doubled.get(line).working().value())
                            .isEqualTo(level.get(line).working().value().times(Rational.of(2)));
                });
    }

    @Test
    void overridesApplyInOrderAndLeaveTheTariffAlone() {
        String rate = "{'table': 'rates', 'row': 'GIM Kawerna 1p', 'column': 'packages', ";
        List<PricedVariant> variants = priced(
                PACKAGES,
                "{'figures': [" + rate + "'set': 5000}, " + rate + "'percent': -10}]}",
                "{'figures': [" + rate + "'set': 0, 'from': '2018-11-16'}]}",
                "{}");

        assertThat(variants)
                .extracting(priced -> priced.outcome().net().toString())
                .containsExactly("64500.00", "67500.00", "32250.00", "64500.00");
    }

    @Test
    void anOverrideWithNoEffectSaysSo() {
        List<PricedVariant> variants = priced(
                PACKAGES,
                "{'figures': [{'table': 'rates', 'column': 'nothing', 'percent': 5},"
                        + " {'table': 'rates', 'column': 'packages', 'percent': 5, 'from': '2018-12-01'}]}");

        assertThat(variants.get(1).outcome().net().zloty()).isEqualByComparingTo("64500");
        assertThat(Fixtures.notices((Outcome.Settled) variants.get(1).outcome()))
                .satisfiesExactly(
                        notice -> assertThat(notice).contains("no such figure"),
                        notice -> assertThat(notice).contains("after the service ends"));
    }

    @Test
    void aRuleThatTakesNoChangesRefusesADateRatherThanIgnoreIt() {
        String rebate = "'rule': 'service-rebate', 'tariff': 'gsp-2018', 'breach': '7.2.1a'";
        PricedVariant scenario =
                priced(rebate, "{'figures': [" + DEARER_WITHDRAWAL + "]}").get(1);

        assertThat(Fixtures.english(scenario.refusal().orElseThrow().message())).contains("Clear the date");
    }

    @Test
    void aScenarioHoldsOnlyWhatItChanges() {
        Item baseline = Fixtures.item(PACKAGES);
        Item edited = baseline.withTariff(null)
                .withInputs(baseline.inputs().without("packages").with("volume", Value.of(1000)));

        ItemScenario scenario = ItemScenario.UNCHANGED.leadingTo(edited, baseline);

        assertThat(scenario.inputs().byName()).containsOnlyKeys("volume");
        assertThat(scenario.without()).containsExactly("packages", "tariff");
        assertThat(scenario.applyTo(baseline)).isEqualTo(edited);
    }

    /** A week is 4 300 × 10 × 7/30 × 1.5 = 15 050 zł, times 2.0 alone and times 1.8 as one of two. */
    @Test
    void linesAreSetAgainstEachOtherByPeriod() {
        ScenarioComparison comparison = new ScenarioComparison(priced(WEEK, "{'inputs': {'to': '2018-11-18'}}"));

        assertThat(comparison.rows(ScenarioComparison.Breakdown.LINE))
                .extracting(row -> row.difference(1).orElseThrow())
                .containsExactly(
                        new BaselineDifference(new BigDecimal("-3010.00"), Optional.of(new BigDecimal("-10.00"))),
                        new BaselineDifference(new BigDecimal("27090.00"), Optional.empty()));
        assertThat(comparison.total().difference(1).orElseThrow().percent()).contains(new BigDecimal("80.00"));
    }

    @Test
    void aLineCutByAChangeIsComparedAsAWhole() {
        ScenarioComparison comparison = new ScenarioComparison(priced(
                PACKAGES,
                "{'figures': [{'table': 'rates', 'column': 'packages', 'percent': 10, 'from': '2018-11-16'}]}"));

        assertThat(comparison.rows(ScenarioComparison.Breakdown.LINE))
                .singleElement()
                .satisfies(row ->
                        assertThat(row.difference(1).orElseThrow().amount()).isEqualByComparingTo("3225"));
    }

    @Test
    void rulesWithoutMoneyCompareTheirFindings() {
        String deadline = "'rule': 'deadline', 'tariff': 'gsp-2018', 'clause': '7.1.4', 'date': '2018-11-05'";
        ScenarioComparison comparison = new ScenarioComparison(
                priced(deadline, "{'figures': [{'table': 'deadlines', 'row': '7.1.4', 'column': 'days', 'set': 14}]}"));

        assertThat(comparison.breakdowns()).containsExactly(ScenarioComparison.Breakdown.FINDING);
        assertThat(comparison.headline(Fixtures.CALCULATOR.rules()).entries())
                .extracting(entry -> Fixtures.english(entry.shown().orElseThrow()))
                .containsExactly("5 Dec 2018", "19 Nov 2018");
    }

    private static void assertRisesFromOctober(List<PricedVariant> variants) {
        List<Line> before = variants.get(0).outcome().lines();
        List<Line> after = variants.get(1).outcome().lines();
        assertThat(before).isNotEmpty().hasSameSizeAs(after);
        for (int index = 0; index < before.size(); index++) {
            Line line = before.get(index);
            boolean rises = line.componentCode().equals("withdrawal")
                    && !requireNonNull(line.period()).from().isBefore(OCTOBER);
            assertThat(after.get(index).working().value())
                    .as("%s %s", line.componentCode(), line.period())
                    .isEqualTo(line.working().value().times(Rational.of(new BigDecimal(rises ? "1.08" : "1"))));
        }
    }
}

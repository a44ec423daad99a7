package pl.tariffworkbench.analysis.offer;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import pl.tariffworkbench.analysis.whatif.PricedVariant;
import pl.tariffworkbench.analysis.whatif.Sweep;
import pl.tariffworkbench.analysis.whatif.WhatIfVariant;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.ItemScenario;
import pl.tariffworkbench.domain.cases.OfferOption;
import pl.tariffworkbench.domain.cases.SweepPlan;
import pl.tariffworkbench.domain.cases.WhatIfStudy;
import pl.tariffworkbench.domain.cases.WhatIfVariable;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.cases.CaseFile;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.offer.OfferContents;
import pl.tariffworkbench.testing.Fixtures;

class OfferRateIndexationTest {
    private static final Item ONE_YEAR = Fixtures.item(
            "'rule': 'storage.booking', 'tariff': 'gsp-2018', 'group': 'GIM Kawerna 1p', 'term': 'long', 'from': '2018-05-01', 'to': '2019-04-30', 'packages': 10");
    private static final Item THREE_YEARS =
            ONE_YEAR.withInputs(ONE_YEAR.inputs().with("to", Value.of("2021-04-30")));

    /** 4300 zł × 10 packages × 12 months × (1 + 1.1 + 1.21). */
    private static final String THREE_YEARS_AT_TEN_PERCENT = "1707960.00";

    private static Case atTenPercent(Item item) {
        return OfferRateIndexation.set(Case.EMPTY.withItems(List.of(item)), BigDecimal.TEN);
    }

    private static BigDecimal net(Item item) {
        return Fixtures.CALCULATOR.settle(item).outcome().net().zloty();
    }

    @Test
    void aOneYearOfferKeepsItsIndexationInItsFile() throws FileProblem {
        Case reopened = CaseFile.fromJson(CaseFile.toJson(atTenPercent(ONE_YEAR)));

        assertThat(OfferRateIndexation.of(reopened).percent()).isEqualTo("10");
        assertThat(reopened.items()).containsExactly(ONE_YEAR);
    }

    @Test
    void aScenarioAnOptionAndAnEditedBookingCostTheSame() {
        Case offer = atTenPercent(ONE_YEAR);

        Item scenario = OfferRateIndexation.of(offer).applyTo(THREE_YEARS);
        Case withOption = OfferRevisionTracker.follow(
                offer, offer.withOptions(offer.options().adding(new OfferOption("", List.of(THREE_YEARS)))));
        Case edited = OfferRevisionTracker.follow(offer, offer.withItems(List.of(THREE_YEARS)));

        assertThat(List.of(
                        scenario,
                        withOption.options().all().get(1).items().get(0),
                        edited.items().get(0)))
                .allSatisfy(item -> assertThat(net(item)).isEqualTo(THREE_YEARS_AT_TEN_PERCENT));
        assertThat(Fixtures.CALCULATOR.totals(withOption).net().zloty())
                .as("the other option is not added")
                .isEqualTo("516000.00");
    }

    @Test
    void aLongerScenarioIsIndexedInWhatIfAndAsAnOption() {
        Item studied = ONE_YEAR.withStudy(
                WhatIfStudy.NONE.withScenarios(List.of(ItemScenario.UNCHANGED.leadingTo(THREE_YEARS, ONE_YEAR))));
        Case offer = atTenPercent(studied);
        ScenarioAsOfferOption scenario =
                ScenarioAsOfferOption.notOfferedIn(offer).get(0);

        Case withOption = scenario.addedTo(offer, "Longer", Fixtures.CALCULATOR).orElseThrow();

        assertThat(WhatIfVariant.allOf(offer.items().get(0))
                        .get(1)
                        .price(Fixtures.CALCULATOR)
                        .outcome()
                        .net()
                        .zloty())
                .isEqualTo(THREE_YEARS_AT_TEN_PERCENT);
        assertThat(net(withOption.options().all().get(1).items().get(0))).isEqualTo(THREE_YEARS_AT_TEN_PERCENT);
        assertThat(ScenarioAsOfferOption.notOfferedIn(withOption)).isEmpty();
        assertThat(OfferRateIndexation.set(offer, BigDecimal.ZERO).items()).containsExactly(studied);
    }

    @Test
    void aSweepOfTheLengthIsIndexedAsTheOfferWouldBe() {
        SweepPlan threeYears = SweepPlan.around(WhatIfVariable.Timing.MONTHS, 3)
                .withFrom(BigDecimal.valueOf(12))
                .withTo(BigDecimal.valueOf(36));

        Sweep sweep = Sweep.of(
                        PricedVariant.allOf(ONE_YEAR, Fixtures.CALCULATOR, Progress.IGNORED),
                        threeYears,
                        OfferRateIndexation.of(atTenPercent(ONE_YEAR))::applyTo,
                        Fixtures.CALCULATOR,
                        Progress.IGNORED)
                .orElseThrow();

        assertThat(sweep.amount(0, 0)).contains(new BigDecimal("516000.00"));
        assertThat(sweep.amount(0, 2)).contains(new BigDecimal(THREE_YEARS_AT_TEN_PERCENT));
    }

    @Test
    void theIndexationIsNoHiddenAssumption() {
        OfferContents offer = OfferContents.of(
                atTenPercent(THREE_YEARS),
                LocalDate.of(2018, 4, 1),
                Fixtures.CALCULATOR,
                Fixtures.ENGLISH,
                Progress.IGNORED);

        assertThat(offer.notes()).anyMatch(note -> note.contains("assume that rates change"));
        assertThat(offer.cautions(Fixtures.ENGLISH)).noneMatch(caution -> caution.contains("assumption"));
    }

    @Test
    void anOlderFileImpliesItsIndexation() {
        Case older = Case.EMPTY.withItems(atTenPercent(THREE_YEARS).items());

        assertThat(OfferRateIndexation.of(older).percent()).isEqualTo("10");
        assertThat(OfferRateIndexation.set(older, BigDecimal.ZERO))
                .isEqualTo(Case.EMPTY.withItems(List.of(THREE_YEARS)));
    }

    @Test
    void changesOfTheUsersOwnAreLeftAlone() {
        Item own = THREE_YEARS.withInputs(THREE_YEARS
                .inputs()
                .with(
                        "changes",
                        Value.of(List.of(Value.Entries.EMPTY
                                .with("from", Value.of("2019-01-01"))
                                .with("factor", Value.of(new BigDecimal("1.07")))))));

        assertThat(atTenPercent(own).items()).containsExactly(own);
    }
}

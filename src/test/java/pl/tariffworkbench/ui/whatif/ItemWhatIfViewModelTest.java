package pl.tariffworkbench.ui.whatif;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.tariffworkbench.analysis.whatif.Studies;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.ItemScenario;
import pl.tariffworkbench.domain.cases.WhatIfStudy;
import pl.tariffworkbench.domain.cases.WhatIfVariable;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.examples.ExampleItems;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.ScriptedUser;
import pl.tariffworkbench.testing.Workbenches;
import pl.tariffworkbench.ui.services.Jobs;
import pl.tariffworkbench.ui.services.LatestJob;
import pl.tariffworkbench.ui.state.ScreenId;
import pl.tariffworkbench.ui.state.Workbench;
import pl.tariffworkbench.ui.whatif.shared.FigureOverrideViewModel;

class ItemWhatIfViewModelTest {
    private static final WhatIfVariable.Cells PACKAGE_RATES = new WhatIfVariable.Cells("rates", null, "packages");

    @TempDir
    Path folder;

    private final ScriptedUser user = new ScriptedUser();
    private Workbench workbench;
    private ItemWhatIfViewModel model;

    @BeforeEach
    void openScreen() {
        workbench = Workbenches.windowless(folder, user);
        open(Studies.PACKAGES);
        workbench.screen().set(ScreenId.WHAT_IF);
        model = new ItemWhatIfViewModel(workbench, () -> {});
    }

    @Test
    void pickingRulesKeepsTheUsersItemsAndReplacesAnUntouchedExample() {
        pick("transit.capacity");
        pick("transit.connection");
        assertThat(items()).extracting(Item::rule).containsExactly("storage.booking", "transit.connection");

        model.form().type("outlay", "1000");
        pick("deadline");
        assertThat(items()).extracting(Item::rule).containsExactly("storage.booking", "transit.connection", "deadline");
        assertThat(model.item().rule()).isEqualTo("deadline");
    }

    @Test
    void aValueSolvedForAScenarioGoesIntoThatScenario() {
        ItemGoalSeekViewModel solve = new ItemGoalSeekViewModel(workbench, model);
        model.addScenario();
        model.page().set(ItemWhatIfTab.SOLVE);

        solve.target().text().set("500 000");
        solve.apply();

        assertThat(model.results().shown())
                .extracting(priced -> priced.outcome().net().zloty().toPlainString())
                .containsExactly("64500.00", "496650.00");
    }

    @Test
    void anEmptyCaseShowsAnExampleThatJoinsItWithTheFirstEdit() {
        open();
        assertThat(model.results().shown().get(0).outcome().net().zloty()).isPositive();
        assertThat(workbench.openCase().modified().get()).isFalse();

        model.form().type("packages", "3");
        assertThat(items())
                .singleElement()
                .satisfies(item -> assertThat(item.inputs().find("packages")).contains(Value.of(3)));
    }

    @Test
    void aHalfTypedValueKeepsTheLastGoodResultButAnotherItemDoesNot() {
        model.form().type("packages", "1x");
        assertThat(nets()).containsExactly("64500.00");
        assertThat(model.isStale(0)).isTrue();
        assertThat(Fixtures.english(model.warning().orElseThrow())).contains("last good result", "1x");

        open(Studies.PACKAGES.replace("10", "0"));
        assertThat(model.isStale(0)).isFalse();
        assertThat(model.results().shown().get(0).refusal()).isPresent();
    }

    @Test
    void aScenarioFollowsTheBaselineInWhatItDoesNotChange() {
        model.addScenario();
        model.form().type("to", "31.12.2018");
        String twoMonths = nets().get(1);
        model.select(0);
        model.form().type("packages", "20");

        assertThat(new BigDecimal(nets().get(1)))
                .isEqualByComparingTo(new BigDecimal(twoMonths).multiply(BigDecimal.valueOf(2)));
        assertThat(nets().get(0)).isEqualTo("129000.00");
    }

    @Test
    void thereAreThreeScenariosAtMostAndUndoBringsOneBack() {
        IntStream.range(0, 4).forEach(count -> model.addScenario());
        model.scenario().name().set("Last");
        assertThat(nets()).hasSize(4);

        model.removeScenario();
        assertThat(nets()).hasSize(3);
        workbench.openCase().history().undo();
        assertThat(model.item().study().scenarios())
                .extracting(ItemScenario::name)
                .containsExactly("", "", "Last");
    }

    @Test
    void anUnreadableOverrideChangesNothingAndMarksTheResult() {
        model.addScenario();
        model.scenario().overrides().add(PACKAGE_RATES);
        FigureOverrideViewModel row = model.scenario().overrides().rows().get(0);
        row.amount().text().set("-10");

        for (String typed : List.of("-101", "", "abc")) {
            row.amount().text().set(typed);
            assertThat(nets()).containsExactly("64500.00", "58050.00");
            assertThat(model.isStale(1)).as(typed).isTrue();
        }
        row.amount().text().set("10");
        row.typeDay("16.11.");
        assertThat(model.isStale(1)).isTrue();
        row.typeDay("16.11.2018");
        assertThat(model.isStale(1)).isFalse();
        assertThat(nets()).containsExactly("64500.00", "67725.00");
    }

    @Test
    void aLengthTypedInDaysStaysInDays() {
        model.addScenario();
        assertThat(model.scenario().lengthUnit().getValue()).isEqualTo(Unit.MONTH);

        model.scenario().chooseLengthUnit(Unit.DAY);
        model.scenario().length().text().set("61");
        assertThat(model.form().item().inputs().find("to")).contains(Value.of("2018-12-31"));
        assertThat(model.scenario().length().text().get()).isEqualTo("61");

        model.form().type("to", "2019-01-31");
        assertThat(model.scenario().length().text().get()).isEqualTo("3");
    }

    @Test
    void lookingAtTheSweepChangesNothingAndTypingItsRangeSavesIt() {
        model.page().set(ItemWhatIfTab.SWEEP);
        assertThat(model.sweep().job().answer().getValue().orElseThrow().positions())
                .hasSize(20);
        assertThat(workbench.openCase().modified().get()).isFalse();

        model.sweep().to().text().set("5");
        model.sweep().to().text().set("5x");
        assertThat(model.sweep().to().problem().getValue()).isPresent();
        assertThat(model.sweep().job().answer().getValue().orElseThrow().positions())
                .hasSize(5);
        assertThat(requireNonNull(model.item().study().sweep()).to()).isEqualByComparingTo("5");
    }

    @Test
    void nothingIsPricedWhileTheScreenIsOutOfView() {
        workbench.screen().set(ScreenId.CASE);
        open(Studies.WEEK);
        assertThat(nets()).containsExactly("64500.00");

        workbench.screen().set(ScreenId.WHAT_IF);
        assertThat(nets()).containsExactly("30100.00");
    }

    @Test
    void onlyTheNewestOfSeveralJobsIsAnswered() {
        Deque<Runnable> queue = new ArrayDeque<>();
        LatestJob latest = new LatestJob(new Jobs(queue::add, Runnable::run, user));
        List<Integer> started = new ArrayList<>();
        List<Integer> answered = new ArrayList<>();

        List.of(1, 2, 3)
                .forEach(job -> latest.startWhenFree(
                        Message.of("what-if.job.pricing"), progress -> started.add(job), done -> answered.add(job)));
        while (!queue.isEmpty()) {
            queue.remove().run();
        }

        assertThat(started).containsExactly(1, 3);
        assertThat(answered).containsExactly(3);
    }

    @Test
    void aFileCanFillOnlyTheBaselineOfARuleThatTakesASeries() {
        assertThat(model.canFillFromFile()).isFalse();
        pick("transit.overrun");
        assertThat(model.canFillFromFile()).isTrue();
        model.addScenario();
        assertThat(model.canFillFromFile()).isFalse();
    }

    @Test
    void aSlowRuleIsPricedInTheBackground() {
        Deque<Runnable> queue = new ArrayDeque<>();
        LiveVariantPricer pricing = new LiveVariantPricer(new Jobs(queue::add, Runnable::run, user));
        Item slow = ExampleItems.of(
                workbench.calculator().rules().find("storage.cheapest").orElseThrow(), "1");

        pricing.price(slow, workbench.calculator());
        assertThat(pricing.pending().get()).isTrue();
        queue.remove().run();
        assertThat(pricing.results().getValue().shown().get(0).outcome().net().zloty())
                .isPositive();

        pricing.price(
                slow.withStudy(WhatIfStudy.NONE.withScenarios(List.of(ItemScenario.UNCHANGED))),
                workbench.calculator());
        assertThat(queue)
                .as("a scenario that changes nothing needs no second search")
                .isEmpty();
        assertThat(pricing.pending().get()).isFalse();
    }

    @Test
    void aCancelledSweepStopsAndCanBeRunAgain() {
        Deque<Runnable> queue = new ArrayDeque<>();
        workbench = Workbenches.withWaitingJobs(folder, user, queue);
        open(Studies.PACKAGES);
        workbench.screen().set(ScreenId.WHAT_IF);
        model = new ItemWhatIfViewModel(workbench, () -> {});
        model.page().set(ItemWhatIfTab.SWEEP);

        workbench.desktop().jobs().running().get(0).cancel();
        queue.remove().run();
        assertThat(model.sweep().job().stopped().getValue()).isTrue();
        assertThat(queue).isEmpty();

        model.sweep().job().retry();
        queue.remove().run();
        assertThat(model.sweep().job().stopped().getValue()).isFalse();
        assertThat(model.sweep().job().outdated().getValue()).isFalse();
        assertThat(model.sweep().job().answer().getValue()).isPresent();
    }

    @Test
    void quickTypingLeavesOneSweepWaitingBehindTheDroppedOne() {
        Deque<Runnable> queue = new ArrayDeque<>();
        workbench = Workbenches.withWaitingJobs(folder, user, queue);
        open(Studies.PACKAGES);
        workbench.screen().set(ScreenId.WHAT_IF);
        model = new ItemWhatIfViewModel(workbench, () -> {});
        model.page().set(ItemWhatIfTab.SWEEP);

        model.form().type("packages", "2");
        model.form().type("packages", "20");
        assertThat(queue).hasSize(1);
        queue.remove().run();
        queue.remove().run();

        assertThat(queue).isEmpty();
        assertThat(model.sweep().job().answer().getValue().orElseThrow().swept().current())
                .isEqualByComparingTo("20");
    }

    private void open(String... items) {
        workbench
                .openCase()
                .replace(
                        Case.EMPTY.withItems(
                                Arrays.stream(items).map(Fixtures::item).toList()),
                        Optional.empty());
    }

    private void pick(String rule) {
        model.selectedItem()
                .startExampleOf(workbench.calculator().rules().find(rule).orElseThrow());
    }

    private List<Item> items() {
        return workbench.openCase().get().items();
    }

    private List<String> nets() {
        return model.results().shown().stream()
                .map(priced -> priced.outcome().net().toString())
                .toList();
    }
}

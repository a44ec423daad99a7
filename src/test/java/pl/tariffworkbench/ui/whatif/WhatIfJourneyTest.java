package pl.tariffworkbench.ui.whatif;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.chart.NumberAxis;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.testfx.util.WaitForAsyncUtils;
import pl.tariffworkbench.analysis.whatif.Studies;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.ItemScenario;
import pl.tariffworkbench.domain.cases.WhatIfStudy;
import pl.tariffworkbench.domain.cases.WhatIfVariable;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Rational;
import pl.tariffworkbench.io.cases.CaseFile;
import pl.tariffworkbench.io.examples.ExampleItems;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.Journey;
import pl.tariffworkbench.text.Language;
import pl.tariffworkbench.ui.controls.MonthlyCostChart;

class WhatIfJourneyTest extends Journey {

    /** 18 MWh/h is withdrawn for the 4 704 hours from 1 October to 14 April. */
    @Test
    void whatIfWithdrawalRatesRiseEightPercentFromOctober() throws Exception {
        open(Language.ENGLISH, Studies.FLEXIBLE_YEAR);
        assertThat(shown("#figure-0")).isEqualTo("628 059.01 zł");

        clickOn("#add-scenario").clickOn("#add-override");
        write("withdrawal", 0).type(KeyCode.ENTER);
        WaitForAsyncUtils.waitForFxEvents();
        write("8", 0);
        clickOn("#override-from").write("1.10.2018", 0);

        Item byHand = Fixtures.item(Studies.FLEXIBLE_YEAR);
        BigDecimal rise = Fixtures.settled(byHand, Fixtures.CALCULATOR).lines().stream()
                .filter(line -> line.componentCode().equals("withdrawal")
                        && line.month().orElseThrow().isAfter(YearMonth.of(2018, 9)))
                .map(line -> line.working()
                        .value()
                        .times(Rational.of(new BigDecimal("1.08")))
                        .round(2)
                        .subtract(line.amount().zloty()))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        assertThat(rise).isPositive();
        assertThat(shown("#detail-1")).startsWith("+" + Fixtures.plain(Fixtures.ENGLISH.money(new Money(rise))));
        assertThat(shown("#figure-0")).isEqualTo("628 059.01 zł");
        clickOn("#show-notices");
        assertThat(allShown("#notices")).contains("Withdrawal capacity (all) +8% from 1 Oct 2018");

        clickOn("#page-side-by-side").clickOn("#by-component");
        assertThat(allShown("#differences").lines().filter(text -> text.startsWith("+")))
                .hasSize(2)
                .allMatch(text -> text.startsWith("+" + Fixtures.plain(Fixtures.ENGLISH.money(new Money(rise)))));

        clickOn("#page-tornado");
        waitForJobs();
        assertThat(allShown("#tornado")).contains("Scenario A", "Working volume");

        Path picture = folder.resolve("tornado.png");
        user.willPick(picture);
        Node tornado = lookup("#tornado").query();
        Point2D corner = tornado.localToScreen(0, 0);
        interact(() -> tornado.fireEvent(new ContextMenuEvent(
                ContextMenuEvent.CONTEXT_MENU_REQUESTED, 0, 0, corner.getX(), corner.getY(), true, null)));
        clickOn(text("shell.picture.save"));
        waitForJobs();
        assertThat(picture).isNotEmptyFile();

        Path workbook = folder.resolve("what-if.xlsx");
        user.willPick(workbook);
        clickOn("#export-study");
        waitForJobs();
        assertThat(workbook).isNotEmptyFile();
    }

    @Test
    void theMonthsBarsSpreadAcrossTheChartAndGrowWithTyping() {
        open(Language.ENGLISH, Studies.FLEXIBLE_YEAR);
        List<Bounds> before = barsOfVolume();
        fill("#field-volume", "24000");
        List<Bounds> after = barsOfVolume();

        assertThat(after)
                .hasSize(13)
                .allSatisfy(bar -> assertThat(bar.getWidth()).isGreaterThan(10));
        assertThat(after.get(12).getMinX() - after.get(0).getMinX()).isGreaterThan(300);
        assertThat(after.get(1).getHeight()).isGreaterThan(before.get(1).getHeight());
    }

    @Test
    void theAxisOfAmountsFollowsTheBars() {
        open(Language.ENGLISH, Studies.PACKAGES.replace("2018-11-30", "2018-12-31"));

        fill("#field-packages", "1000");
        WaitForAsyncUtils.waitForFxEvents();

        // A hundred times the month's 64 500 zł.
        NumberAxis amounts = (NumberAxis) lookup((Node node) -> node instanceof MonthlyCostChart)
                .queryAs(MonthlyCostChart.class)
                .getYAxis();
        assertThat(amounts.getUpperBound()).isBetween(6_450_000.0, 11_000_000.0);
    }

    private List<Bounds> barsOfVolume() {
        WaitForAsyncUtils.waitForFxEvents();
        return lookup(".chart-content .chart-bar.series0").<Node>queryAll().stream()
                .map(Node::getBoundsInParent)
                .sorted(Comparator.comparingDouble(Bounds::getMinX))
                .toList();
    }

    /** A week is 4 300 × 10 × 7/30 × 1.5 = 15 050 zł, times 2.0 alone and times 1.8 as one of two. */
    @Test
    void whatIfTheyTakeFourteenDaysInsteadOfSeven() throws Exception {
        open(Language.POLISH, Studies.WEEK);
        clickOn("#add-scenario");

        fill("#scenario-length", "1");
        assertThat(shown("#detail-1")).isEqualTo(text("what-if.stale"));
        assertThat(shown("#figure-1")).isEqualTo("30 100,00 zł");
        write("4", 0);
        assertThat(shown("#figure-1")).isEqualTo("54 180,00 zł");
        assertThat(shown("#detail-1")).isEqualTo("+24 080,00 zł (+80,00%)");
        assertThat(lookup("#stale").<Node>query().isVisible()).isFalse();

        clickOn("#page-sweep");
        waitForJobs();
        clickOn("#sweep-variable").write("dlugosc", 0).type(KeyCode.ENTER);
        waitForJobs();
        assertThat(allShown("#sweep-notes")).contains("Odmowa przy wartości 28 dni");

        Path file = folder.resolve("two weeks.json");
        user.willPick(file);
        push(KeyCode.SHORTCUT, KeyCode.S);
        waitForJobs();
        WhatIfStudy saved = CaseFile.read(file).items().get(0).study();
        assertThat(saved.scenarios().get(0).inputs()).isEqualTo(Fixtures.json("{'to': '2018-11-18'}"));
        assertThat(requireNonNull(saved.sweep()).variable()).isEqualTo(WhatIfVariable.Timing.DAYS);

        clickOn("#language-en");
        assertThat(shown("#figure-1")).isEqualTo("54 180.00 zł");
        assertThat(allShown("#sweep-notes")).contains("Refused at 28 days");
    }

    @Test
    void aFigureIsOverriddenFromItsExplanation() {
        open(Language.ENGLISH, Studies.PACKAGES);

        clickOn(lookup((Node node) -> text("what-if.override").equals(node.getAccessibleText()))
                .<Node>query());
        WaitForAsyncUtils.waitForFxEvents();
        write("5000", 0);

        assertThat(shown("#figure-0")).isEqualTo("64 500.00 zł");
        assertThat(shown("#figure-1")).isEqualTo("75 000.00 zł");
    }

    @Test
    void everyPageShowsEveryRuleWithAScenario() {
        open(Language.POLISH, Studies.PACKAGES);
        WhatIfStudy study = WhatIfStudy.NONE.withScenarios(List.of(ItemScenario.UNCHANGED));
        for (ItemWhatIfTab page : ItemWhatIfTab.values()) {
            clickOn("#page-" + page.code());
            for (Rule rule : workbench.calculator().rules().rules()) {
                if (!rule.isSlow() || page == ItemWhatIfTab.RESULT) {
                    interact(() -> workbench
                            .openCase()
                            .replace(
                                    Case.EMPTY.withItems(
                                            List.of(ExampleItems.of(rule, "1").withStudy(study))),
                                    Optional.empty()));
                    waitForJobs();
                    assertThat(shown("#figure-1"))
                            .as(rule.id())
                            .isEqualTo(shown("#figure-0"))
                            .isNotIn("…", "–", text("study.refusedShort"));
                    assertThat(allShown("#page")).as("%s %s", rule.id(), page).isNotBlank();
                }
            }
        }
    }

    private void open(Language language, String item) {
        start(language);
        interact(() ->
                workbench.openCase().replace(Case.EMPTY.withItems(List.of(Fixtures.item(item))), Optional.empty()));
        clickOn("#go-what-if");
    }
}

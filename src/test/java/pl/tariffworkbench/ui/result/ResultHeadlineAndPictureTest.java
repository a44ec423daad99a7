package pl.tariffworkbench.ui.result;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import pl.tariffworkbench.analysis.MonthlyCosts;
import pl.tariffworkbench.analysis.learn.picture.AllocationTablePicture;
import pl.tariffworkbench.analysis.learn.picture.CalendarPicture;
import pl.tariffworkbench.analysis.learn.picture.MonthlyThresholdPicture;
import pl.tariffworkbench.analysis.whatif.PricedVariant;
import pl.tariffworkbench.analysis.whatif.ScenarioComparison;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.rule.Finding;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.testing.Fixtures;

class ResultHeadlineAndPictureTest {

    static Stream<Item> workedItems() {
        return Fixtures.workedCases().stream()
                .flatMap(worked -> worked.items().stream())
                .filter(item -> !item.expect().refused() && !Fixtures.CALCULATOR.isSlow(item));
    }

    @Test
    void everyWorkedItemLeadsWithAnAmountAnAnswerOrAPicture() {
        assertThat(workedItems()).isNotEmpty().allSatisfy(item -> {
            Settlement settlement = Fixtures.CALCULATOR.settle(item);
            ResultHeadlineAndPicture summary = ResultHeadlineAndPicture.of(settlement, Fixtures.CALCULATOR);
            boolean pricedByNature = Fixtures.CALCULATOR
                    .rules()
                    .find(item.rule())
                    .orElseThrow()
                    .headline()
                    .isEmpty();
            assertThat(pricedByNature
                            || !settlement.outcome().lines().isEmpty()
                            || summary.headline().isPresent()
                            || summary.picture().isPresent())
                    .as(item.id())
                    .isTrue();
        });
    }

    @Test
    void sharesAreATableWithNoWorkingUnfolded() {
        ResultHeadlineAndPicture summary = summaryOf(
                "'rule': 'network.split', 'tariff': 'cmc-2013', 'quantity': 100, 'weights': {'A': 1, 'B': 2}");

        assertThat(summary.headline()).isEmpty();
        assertThat(summary.picture().orElseThrow()).isInstanceOf(AllocationTablePicture.class);
        assertThat(summary.rowToUnfold()).isEmpty();
    }

    @Test
    void aDeadlineIsMarkedOnACalendarBesideItsEvent() {
        ResultHeadlineAndPicture summary =
                summaryOf("'rule': 'deadline', 'tariff': 'gsp-2018', 'clause': '7.3.3', 'date': '2018-12-28'");

        CalendarPicture calendar = (CalendarPicture) summary.picture().orElseThrow();
        assertThat(calendar.marks())
                .extracting(mark -> mark.day() + " " + mark.isResult())
                .containsExactly("2018-12-28 false", "2019-01-04 true");
        assertThat(calendar.months()).hasSize(2);
    }

    @Test
    void aMonthAtTheThresholdIsNotUnderIt() {
        ResultHeadlineAndPicture summary = summaryOf("""
 'rule': 'network.underuse', 'tariff': 'cmc-2013', 'capacity': 1000, 'months': [
 {'month': '2013-05', 'peak': 699, 'quantity': 80, 'nominated': 100},
 {'month': '2013-06', 'peak': 700, 'quantity': 0, 'nominated': 0},
 {'month': '2013-07', 'peak': 100, 'quantity': 10, 'nominated': 100}]""");

        List<MonthlyThresholdPicture.Panel> panels =
                ((MonthlyThresholdPicture) summary.picture().orElseThrow()).panels();
        assertThat(panels.get(0).columns())
                .extracting(MonthlyThresholdPicture.Column::fails)
                .containsExactly(true, false, true);
        assertThat(panels.get(1).columns())
                .extracting(MonthlyThresholdPicture.Column::fails)
                .containsExactly(false, true);
        assertThat(summary.headline().orElseThrow().tone()).isEqualTo(Finding.Tone.GOOD);
    }

    /** A week costs 30 100 zł, and four of these seven days are in November. */
    @Test
    void aLineThatCoversTwoMonthsIsChartedAsTwo() {
        Item week = Fixtures.item(
                "'rule': 'storage.booking', 'tariff': 'gsp-2018', 'group': 'GIM Kawerna 1p', 'term': 'weekly', 'from': '2018-11-27', 'to': '2018-12-03', 'packages': 10");
        Settlement settlement = Fixtures.CALCULATOR.settle(week);
        ScenarioComparison sides =
                new ScenarioComparison(PricedVariant.allOf(week, Fixtures.CALCULATOR, Progress.IGNORED));

        MonthlyCosts costs = ResultHeadlineAndPicture.of(settlement, Fixtures.CALCULATOR)
                .costs()
                .orElseThrow();

        assertThat(settlement.outcome().lines()).hasSize(1);
        assertThat(costs.months())
                .map(month -> costs.total(month).zloty().toPlainString())
                .containsExactly("17200.00", "12900.00");
        assertThat(sides.chartRows(ScenarioComparison.Breakdown.MONTH))
                .map(row -> row.entries().get(0).number().orElseThrow().toPlainString())
                .containsExactly("17200.00", "12900.00");
    }

    private static ResultHeadlineAndPicture summaryOf(String fields) {
        return ResultHeadlineAndPicture.of(Fixtures.CALCULATOR.settle(Fixtures.item(fields)), Fixtures.CALCULATOR);
    }
}

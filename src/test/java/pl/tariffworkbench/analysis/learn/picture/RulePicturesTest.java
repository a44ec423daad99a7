package pl.tariffworkbench.analysis.learn.picture;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import pl.tariffworkbench.analysis.learn.CalculatedLesson;
import pl.tariffworkbench.analysis.learn.Lesson;
import pl.tariffworkbench.analysis.learn.LessonResultKeys;
import pl.tariffworkbench.analysis.learn.LessonStep;
import pl.tariffworkbench.analysis.learn.LessonStepId;
import pl.tariffworkbench.analysis.learn.PictureKind;
import pl.tariffworkbench.analysis.learn.SettledItemForTeaching;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.network.NominationRule;
import pl.tariffworkbench.domain.rule.Finding;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Rational;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.TodaysTariffs;

/** The pictures that lead a result, and the steps that reveal their figures. */
class RulePicturesTest {

    private static final String SPLIT =
            "'rule': 'network.split', 'tariff': 'cmc-2013', 'quantity': 100, 'weights': {'A': 1, 'B': 2}";

    @Test
    void dailyAllocationIsATableOfShippers() {
        AllocationTablePicture table = (AllocationTablePicture) pictureOf("""
        'rule': 'network.daily-allocation', 'tariff': 'cmc-2013', 'inflow': 1000, 'calorific': 11,
        'metered': [{'shipper': 'A', 'group': 'W-5', 'quantity': 400}],
        'customers': [{'shipper': 'A', 'group': 'W-3', 'count': 10}, {'shipper': 'B', 'group': 'W-3', 'count': 20}],
        'averages': {'W-3': 5}""");

        assertThat(table.rows().stream().map(RulePicturesTest::numbers))
                .containsExactly(List.of(400, 200, 600, 6600), List.of(0, 400, 400, 4400));
        assertThat(numbers(table.total().orElseThrow())).containsExactly(400, 600, 1000, 11000);
    }

    @Test
    void aReductionShowsWhatWasCut() {
        AllocationTablePicture table = (AllocationTablePicture) pictureOf("""
        'rule': 'network.reduction', 'tariff': 'cmc-2013', 'available': 150, 'nominations': [
        {'shipper': 'A', 'level': 1, 'quantity': 100}, {'shipper': 'B', 'level': 2, 'quantity': 80}]""");

        assertThat(table.rows().stream().map(RulePicturesTest::numbers))
                .containsExactly(List.of(100, 0, 100), List.of(80, 30, 50));
    }

    @Test
    void nominationsLeadWithTheRejectionAndAreChartedByRealHours() {
        String item =
                "'rule': 'network.nomination', 'tariff': 'cmc-2013', 'day': '2014-10-25', 'capacity': 500, 'submissions': [{'at': '2014-10-24T08:00', 'hours': %s}, {'at': '2014-10-24T19:00', 'hours': %s}]"
                        .formatted(Collections.nCopies(25, 400), Collections.nCopies(25, 600));

        HourlyNominationsPicture chart = (HourlyNominationsPicture) pictureOf(item);
        Finding headline =
                NominationRule.STATUSES.findingIn(Fixtures.settled(item)).orElseThrow();

        assertThat(Fixtures.english(headline.answer())).isEqualTo("1 of 2 rejected");
        assertThat(headline.tone()).isEqualTo(Finding.Tone.BAD);
        assertThat(chart.hours()).hasSize(25);
        assertThat(chart.series())
                .extracting(HourlyNominationsPicture.Series::stands)
                .containsExactly(true, false);
        assertThat(chart.series())
                .extracting(HourlyNominationsPicture.Series::colour)
                .containsExactly(ColourRole.GOOD, ColourRole.BAD);
    }

    @Test
    void aQuantityOnALimitIsMarkedInTheLowerBand() {
        LimitBandsPicture bands = (LimitBandsPicture) pictureOf("""
        'rule': 'distribution.group', 'tariff': 'wsg-2013', 'gas': 'E', 'pressure': 0.1, 'capacity': 6, 'annual': 1200""");
        LimitBandsPicture.Scale annual = Lists.last(bands.scales());

        assertThat(annual.limits()).containsExactly(Rational.of(300), Rational.of(1200), Rational.of(8000));
        assertThat(annual.bands().stream().map(Fixtures::english))
                .containsExactly("W-1.1, W-1.2", "W-2.1, W-2.2", "W-3.6, W-3.9", "W-4");
        assertThat(annual.current()).isEqualTo(1);
    }

    @Test
    void theCapacityTheMeanAndTheMinimumAreLabelledAmongSupplyLevels() {
        ColumnChartPicture levels = (ColumnChartPicture) pictureOf("""
        'rule': 'network.supply-levels', 'tariff': 'cmc-2013', 'capacity': 2000, 'year': 2014,
        'quantity': 8760000, 'minimum': 200""");

        assertThat(levels.columns().stream()
                        .filter(column -> column.remark().isPresent())
                        .map(ColumnChartPicture.Column::value))
                .containsExactly(Rational.of(2000), Rational.of(1000), Rational.of(200));
    }

    @Test
    void eachFigureIsRevealedByItsOwnStep() {
        Lesson lesson = Lesson.of(
                BilingualText.verbatim("Split"),
                Case.EMPTY.withItems(List.of(Fixtures.item(SPLIT))),
                PictureKind.SHARES);
        CalculatedLesson run = CalculatedLesson.of(lesson, lesson.items(), Fixtures.CALCULATOR);
        AllocationTablePicture table =
                (AllocationTablePicture) Picture.of(run, LessonStepId.STORY).orElseThrow();
        List<LessonResultKeys> results = run.steps().stream()
                .filter(LessonStep::givesResult)
                .map(LessonStep::keys)
                .toList();
        LessonResultKeys total = table.total().orElseThrow().keys();

        assertThat(table.rows().stream().map(row -> results.get(0).contains(row.keys())))
                .containsExactly(true, false);
        assertThat(results.get(0).contains(total)).isFalse();
        assertThat(LessonResultKeys.union(results.subList(0, 2)).contains(total))
                .isTrue();
    }

    @Test
    void aTimelineShowsWhereAnOperatorsNextVersionTakesOver() {
        Calculator calculator = Fixtures.CALCULATOR.withLibrary(TodaysTariffs.library());
        Item bill = Fixtures.item("""
        'rule': 'distribution.supply', 'operator': 'psg', 'area': 'Poznań', 'group': 'W-3.6',
        'billing': 'meter-readings', 'from': '2024-12-20', 'to': '2025-02-25', 'quantity': 9217""");
        SettledItemForTeaching example = SettledItemForTeaching.of(
                        calculator.settle(bill), BilingualText.verbatim("Bill"), calculator)
                .orElseThrow();

        assertThat(ItemPeriodTimelinePicture.of(example).orElseThrow().rates())
                .extracting(ItemPeriodTimelinePicture.RateSpan::label)
                .containsExactly(BilingualText.verbatim("PSG 2024"), BilingualText.verbatim("PSG 2025"));
    }

    private static Picture pictureOf(String fields) {
        Settlement settlement = Fixtures.CALCULATOR.settle(Fixtures.item(fields));
        return Picture.ofResult(
                        SettledItemForTeaching.of(settlement, BilingualText.verbatim("Item"), Fixtures.CALCULATOR)
                                .orElseThrow())
                .orElseThrow();
    }

    private static List<Integer> numbers(AllocationTablePicture.Row row) {
        return row.cells().stream()
                .map(cell -> cell.value().round(0).intValue())
                .toList();
    }
}

package pl.tariffworkbench.analysis.learn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import pl.tariffworkbench.analysis.learn.picture.LimitBandsPicture;
import pl.tariffworkbench.analysis.learn.picture.Picture;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.RefusalException;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.learn.ShippedLessonsAndGlossary;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.TodaysTariffs;
import pl.tariffworkbench.text.describe.TariffTableDisplayText;

class LessonUnderVersionTest {

    private static final List<Lesson> LESSONS = ShippedLessonsAndGlossary.lessons();
    private static final LocalDate TODAY = LocalDate.of(2026, 6, 10);

    @Test
    void everyLessonOnOneVersionRunsUnderItsSuccessorWithAllItsVariants() {
        int moved = 0;
        for (Lesson lesson : LESSONS) {
            if (lesson.items().get(0).uses("sale.gas") || lesson.practice() == ExerciseTopic.SMALLER_PACKAGE) {
                continue;
            }
            TariffVersion current = successorOf(lesson);
            Calculator calculator = Fixtures.CALCULATOR.withLibrary(Fixtures.LIBRARY.withOwn(current));

            Lesson today = LessonUnderVersion.of(lesson, current, calculator, TODAY);

            assertThat(today.variants()).as(lesson.title().english()).hasSameSizeAs(lesson.variants());
            assertThat(CalculatedLesson.of(today, today.items(), calculator).examples())
                    .hasSameSizeAs(lesson.items())
                    .allSatisfy(example -> {
                        assertThat(example.tariff().version()).isEqualTo(current);
                        example.days()
                                .ifPresent(days ->
                                        assertThat(days.from().getYear()).isBetween(2027, 2028));
                    });
            moved++;
        }
        assertThat(moved).isEqualTo(LESSONS.size() - 2);
    }

    @Test
    void theClockStillChangesOnTheLessonsGasDay() {
        Lesson lesson = on(ExerciseTopic.GAS_DAY);
        TariffVersion current = successorOf(lesson);
        Calculator calculator = Fixtures.CALCULATOR.withLibrary(Fixtures.LIBRARY.withOwn(current));

        Lesson today = LessonUnderVersion.of(lesson, current, calculator, TODAY);

        assertThat(hours(today, today.items(), calculator)).isEqualTo(25);
        assertThat(hours(today, today.variants().get(0).applyTo(today.items()), calculator))
                .isEqualTo(23);
        assertThat(hours(today, today.variants().get(1).applyTo(today.items()), calculator))
                .isEqualTo(24);
    }

    @Test
    void aBillInCubicMetresIsRetoldInEnergyForAGroupAndAnAreaOfTheNewVersion() {
        TariffVersion priced = TodaysTariffs.distribution(2025, "50.83", "5.502");
        TariffVersion current = TodaysTariffs.withRate(
                TodaysTariffs.withRate(priced, "W-5.1", "variable", "3"), "W-5.1", "fixed-hourly", "0.5");
        Calculator calculator = Fixtures.CALCULATOR.withLibrary(Fixtures.LIBRARY.withOwn(current));

        Item item = LessonUnderVersion.of(on(ExerciseTopic.BILL), current, calculator, TODAY)
                .items()
                .get(0);

        // 99 000 kWh at 3 gr, and 440 kWh/h for the 743 hours of March at 0.5 gr.
        assertThat(item.inputs().find("group")).contains(Value.of("W-5.1"));
        assertThat(Fixtures.settled(item, calculator).net().zloty()).isEqualByComparingTo("4604.60");
    }

    @Test
    void aPlantsBillIsNotRetoldAsAHouseholdsWhenItsOwnRatesAreMissing() {
        TariffVersion householdsOnly = TodaysTariffs.distribution(2025, "50.83", "5.502");
        Calculator calculator = Fixtures.CALCULATOR.withLibrary(Fixtures.LIBRARY.withOwn(householdsOnly));

        RefusalException refused = catchThrowableOfType(
                RefusalException.class,
                () -> LessonUnderVersion.of(on(ExerciseTopic.BILL), householdsOnly, calculator, TODAY));

        assertThat(Fixtures.english(refused.refusal().message())).contains("does not give the figure", "W-5.1");
    }

    @Test
    void theHouseholdBillMovesToTheTrainersOwnSellerAndDistributor() {
        Lesson lesson = LESSONS.stream()
                .filter(found -> found.items().get(0).uses("sale.gas"))
                .findFirst()
                .orElseThrow();
        LocalDate from = LocalDate.of(2027, 1, 1);
        LocalDate to = LocalDate.of(2027, 12, 31);
        TariffVersion seller =
                TodaysTariffs.published(lesson.document().tariffs().get(0).withId("seller"), "seller", from, to);
        TariffVersion distributor =
                TodaysTariffs.published(lesson.document().tariffs().get(2).withId("network"), "network", from, to);
        Calculator calculator =
                Fixtures.CALCULATOR.withLibrary(Fixtures.LIBRARY.withOwn(seller).withOwn(distributor));

        Lesson today = LessonUnderVersion.of(lesson, seller, calculator, TODAY);

        // Whole years would straddle the end of both versions, so the bill is for 31 January to 25 March.
        // Gas 2 208.85, subscription 12.80, 9 217 kWh at 5.502 gr, and the fixed fee 101.66.
        assertThat(today.items().get(0).inputs().find("from")).contains(Value.of(LocalDate.of(2027, 1, 31)));
        assertThat(Fixtures.settled(today.items().get(0), calculator).net().zloty())
                .isEqualByComparingTo("2830.43");
        assertThat(today.document().tariffs()).isEmpty();
    }

    @Test
    void smallerPackagesStillHoldTheVolumeThatTheyAreSetAgainst() {
        TariffVersion smaller = Fixtures.LIBRARY.find("gsp-2023").orElseThrow();

        Lesson today = LessonUnderVersion.of(on(ExerciseTopic.FLEXIBLE), smaller, Fixtures.CALCULATOR, TODAY);

        // 10 000 MWh in packages of 200.
        assertThat(today.items().get(0).inputs().find("packages")).contains(Value.of(50));
        assertThat(today.items().get(1).inputs().find("volume")).contains(Value.of(10_000));
    }

    @Test
    void theGroupsAreDrawnThoughALargerGroupsLimitIsUnknown() {
        TariffVersion current = TodaysTariffs.distribution(2025, "50.83", "5.502");
        Calculator calculator = Fixtures.CALCULATOR.withLibrary(Fixtures.LIBRARY.withOwn(current));
        Lesson today = LessonUnderVersion.of(on(ExerciseTopic.GROUP), current, calculator, TODAY);
        List<SettledItemForTeaching> examples =
                CalculatedLesson.of(today, today.items(), calculator).examples();

        LimitBandsPicture bands = (LimitBandsPicture)
                Picture.of(PictureKind.BANDS, examples, examples.get(0)).orElseThrow();

        assertThat(bands.scales())
                .extracting(scale -> Fixtures.english(scale.bands().get(scale.current())))
                .containsExactly("W-1.1 … W-4", "W-3.6, W-3.9");
    }

    @Test
    void aTableIsCitedInTheVersionsOwnNumbers() {
        TariffVersion current = TodaysTariffs.distribution(2025, "50.83", "5.502");

        assertThat(new TariffTableDisplayText(current, current.tables().get(0), Fixtures.ENGLISH).caption())
                .contains("17 Dz.U. 2021/280");
    }

    @Test
    void onlyOtherVersionsOfTheSameFamilyAreOffered() {
        assertThat(LessonUnderVersion.versionsFor(on(ExerciseTopic.REBATE), Fixtures.CALCULATOR))
                .extracting(TariffVersion::id)
                .containsExactly("gsp-2023");
        assertThat(LessonUnderVersion.versionsFor(on(ExerciseTopic.SMALLER_PACKAGE), Fixtures.CALCULATOR))
                .isEmpty();
    }

    private static long hours(Lesson lesson, List<Item> items, Calculator calculator) {
        return CalculatedLesson.of(lesson, items, calculator)
                .examples()
                .get(0)
                .time()
                .orElseThrow()
                .hours();
    }

    private static Lesson on(ExerciseTopic topic) {
        return LESSONS.stream()
                .filter(lesson -> lesson.practice() == topic)
                .findFirst()
                .orElseThrow();
    }

    private static TariffVersion successorOf(Lesson lesson) {
        TariffVersion shipped =
                LessonUnderVersion.ownVersion(lesson, Fixtures.CALCULATOR).orElseThrow();
        return TodaysTariffs.published(shipped.withId("current"), "own", LocalDate.of(2027, 1, 1), null);
    }
}

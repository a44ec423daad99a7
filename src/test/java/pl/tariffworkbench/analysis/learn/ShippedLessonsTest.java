package pl.tariffworkbench.analysis.learn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import pl.tariffworkbench.analysis.learn.picture.BarChartPicture;
import pl.tariffworkbench.analysis.learn.picture.Picture;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.tariff.TariffCell;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Rational;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.learn.ShippedLessonsAndGlossary;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.text.describe.LessonPlaceholderFiller;

/** Runs every lesson, with its own inputs and with each variant, through the engine. */
class ShippedLessonsTest {
    private static final List<Lesson> LESSONS = ShippedLessonsAndGlossary.lessons();

    static Stream<Named<Lesson>> lessons() {
        return LESSONS.stream().map(lesson -> Named.of(lesson.title().english(), lesson));
    }

    @Test
    void theCourseListsEveryFileAndHasEveryPictureAndTopic() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/main/resources/lessons"))) {
            assertThat(LESSONS).hasSize((int) files.count() - 1).hasSizeGreaterThanOrEqualTo(12);
        }
        assertThat(LESSONS)
                .extracting(Lesson::picture)
                .containsAll(EnumSet.complementOf(EnumSet.of(
                        PictureKind.HOURS, PictureKind.SHARES, PictureKind.THRESHOLD, PictureKind.CALENDAR)));
        assertThat(LESSONS).extracting(Lesson::practice).containsAll(List.of(ExerciseTopic.values()));
    }

    @ParameterizedTest
    @MethodSource("lessons")
    void settlesAndHasItsOwnPictureWithEveryVariant(Lesson lesson) {
        List<CalculatedLesson> runs = runs(lesson);

        assertThat(lesson.inputs()).isNotEmpty();
        for (CalculatedLesson run : runs) {
            assertThat(run.allSteps().stream()
                            .flatMap(step -> step.cells().stream())
                            .map(LessonStepTariffCell::address))
                    .as("every figure in use is marked at some step")
                    .containsAll(run.examples().stream()
                            .flatMap(example -> example.figures().stream())
                            .map(Figure::address)
                            .toList());
            run.settlements().forEach(settlement -> Fixtures.settled(settlement.item(), run.calculator()));
            run.examples()
                    .forEach(example -> assertThat(Picture.of(lesson.picture(), run.examples(), example))
                            .isPresent());
        }
        assertThat(runs.stream().map(run -> Picture.of(run, LessonStepId.STORY)).distinct())
                .as("the picture moves with the inputs")
                .hasSizeGreaterThan(1);
    }

    @ParameterizedTest
    @MethodSource("lessons")
    void everyNoteIsReachedAndHasAllItsFigures(Lesson lesson) {
        Set<LessonStepId> reached = new HashSet<>();
        for (CalculatedLesson run : runs(lesson)) {
            for (LessonStep step : run.steps()) {
                reached.add(step.id());
                lesson.noteOn(step.id())
                        .ifPresent(note -> Stream.of(Fixtures.POLISH, Fixtures.ENGLISH)
                                .map(texts -> new LessonPlaceholderFiller(run, texts).fill(note))
                                .forEach(text ->
                                        assertThat(text).doesNotContain(LessonPlaceholderFiller.MISSING, "{", "}")));
            }
        }
        assertThat(reached).containsAll(lesson.notes().keySet());
        assertThat(lesson.notes()).containsKeys(LessonStepId.STORY, LessonStepId.CONCLUSION);
    }

    @ParameterizedTest
    @MethodSource("lessons")
    void noFigureIsTypedIntoAText(Lesson lesson) {
        Stream.of(
                        Stream.of(lesson.title()),
                        lesson.names().values().stream(),
                        lesson.variants().stream().map(LessonVariant::title),
                        lesson.notes().values().stream())
                .flatMap(texts -> texts)
                .forEach(Templates::assertNoTypedFigure);
    }

    @ParameterizedTest
    @MethodSource("lessons")
    void isShortAndSkipsOnlyStepsThatExist(Lesson lesson) {
        List<CalculatedLesson> runs = runs(lesson);

        assertThat(runs).allSatisfy(run -> assertThat(run.steps()).hasSizeLessThanOrEqualTo(14));
        assertThat(runs.stream().flatMap(run -> run.allSteps().stream()).map(LessonStep::id))
                .containsAll(lesson.skipped());
    }

    /** A trainer's lesson may carry a version with any figures in it. */
    @ParameterizedTest
    @MethodSource("lessons")
    void reachesItsConclusionWhateverFigureIsEditedToNonsense(Lesson lesson) {
        Calculator calculator = lesson.calculatorOver(Fixtures.CALCULATOR);
        TariffVersion version = calculator.readingVersion(lesson.items().get(0)).orElseThrow();
        for (TariffCellAddress address : firstRowsOf(version)) {
            for (int nonsense : List.of(0, -1)) {
                TariffVersion edited = version.withCell(
                        address, version.cell(address).orElseThrow().edited(Value.of(nonsense)));
                TariffLibrary library = new TariffLibrary(calculator.library().versions().stream()
                        .map(other -> other.equals(version) ? edited : other)
                        .toList());
                CalculatedLesson run =
                        CalculatedLesson.of(lesson, lesson.items(), Fixtures.CALCULATOR.withLibrary(library));

                LessonPlaceholderFiller text = new LessonPlaceholderFiller(run.examples(), library, Fixtures.ENGLISH);
                assertThat(lesson.notes().values().stream().map(text::fill)).noneMatch(note -> note.contains("{"));
                assertThatCode(() -> Picture.of(run, LessonStepId.STORY))
                        .as(address.toString())
                        .doesNotThrowAnyException();
                assertThat(run.steps()).last().extracting(LessonStep::id).isEqualTo(LessonStepId.CONCLUSION);
            }
        }
    }

    @Test
    void theHouseholdLessonEndsInTheTotalOfTheRealBill() {
        CalculatedLesson run = runs(named("Today's household bill")).get(0);

        assertThat(Fixtures.plain(new LessonPlaceholderFiller(run, Fixtures.ENGLISH)
                        .fill(run.lesson().noteOn(LessonStepId.CONCLUSION).orElseThrow())))
                .contains("650.60 zł", "3 479.29 zł");
    }

    @Test
    void theStorageValueLessonSetsTheSpreadAgainstTheFee() {
        CalculatedLesson run = runs(named("What storage is worth")).get(0);
        BarChartPicture bars =
                (BarChartPicture) Picture.of(run, LessonStepId.STORY).orElseThrow();
        Rational fee = run.settlements().get(1).outcome().net().exact();

        // 10 000 MWh are sold at 210 zł and bought at 130 zł.
        assertThat(bars.panels().get(0).bars())
                .extracting(BarChartPicture.Bar::total)
                .containsExactly(
                        Rational.of(2_100_000),
                        Rational.of(1_300_000),
                        Rational.of(800_000),
                        fee,
                        Rational.of(800_000).minus(fee));
    }

    private static Lesson named(String title) {
        return LESSONS.stream()
                .filter(lesson -> lesson.title().english().equals(title))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void aStoryFollowsTheTariffAndTheInputs() {
        Lesson lesson = LESSONS.stream()
                .filter(found -> found.practice() == ExerciseTopic.DEVIATION)
                .findFirst()
                .orElseThrow();
        TariffVersion code = Fixtures.version("cmc-2013");
        TariffCellAddress tolerance = new TariffCellAddress("general", "deviation-tolerance", "value");
        TariffLibrary edited = new TariffLibrary(List.of(
                code.withCell(tolerance, code.cell(tolerance).orElseThrow().edited(Value.of(25)))));
        Item item = lesson.items().get(0);
        Item dearer = item.withInputs(item.inputs().with("price", Value.of(new BigDecimal("0.2"))));

        CalculatedLesson run = CalculatedLesson.of(lesson, List.of(dearer), Fixtures.CALCULATOR.withLibrary(edited));

        assertThat(Fixtures.plain(new LessonPlaceholderFiller(run.examples(), edited, Fixtures.ENGLISH)
                        .fill(lesson.noteOn(LessonStepId.STORY).orElseThrow())))
                .contains("tolerates 25% either way", "0.2 zł/kWh");
    }

    @Test
    void anyWorkedCaseMakesALessonThatEndsInItsResult() {
        Fixtures.workedCases().stream()
                .flatMap(document -> document.items().stream())
                .forEach(item -> {
                    Lesson lesson = Lesson.of(
                            BilingualText.verbatim("Any"), Case.EMPTY.withItems(List.of(item)), PictureKind.COSTS);
                    CalculatedLesson run = CalculatedLesson.of(lesson, lesson.items(), Fixtures.CALCULATOR);

                    assertThat(run.steps())
                            .extracting(LessonStep::id)
                            .as(item.id())
                            .doesNotHaveDuplicates()
                            .startsWith(LessonStepId.STORY)
                            .endsWith(LessonStepId.CONCLUSION);
                    for (SettledItemForTeaching example : run.examples()) {
                        List<PictureKind> kinds = Picture.kindsFor(run.examples(), example);
                        if (!example.outcome().lines().isEmpty()) {
                            LessonStep.Answers end = (LessonStep.Answers)
                                    run.steps().get(run.steps().size() - 1).content();
                            assertThat(kinds).contains(PictureKind.COSTS);
                            assertThat(Fixtures.ENGLISH.of(end.answers()
                                            .get(end.answers().size() - 1)
                                            .value()))
                                    .isEqualTo(Fixtures.ENGLISH.money(
                                            example.outcome().net()));
                        }
                    }
                });
    }

    /** Every single figure, and the first rows of the wider tables. */
    private static List<TariffCellAddress> firstRowsOf(TariffVersion version) {
        return version.tables().stream()
                .flatMap(table -> table.rows().stream()
                        .limit(table.columns().size() <= 2 ? table.rows().size() : 1)
                        .flatMap(row -> row.cells().keySet().stream()
                                .map(column -> new TariffCellAddress(table.id(), row.id(), column))))
                .filter(address ->
                        version.cell(address).flatMap(TariffCell::number).isPresent())
                .toList();
    }

    private static List<CalculatedLesson> runs(Lesson lesson) {
        return Stream.concat(
                        Stream.of(lesson.items()),
                        lesson.variants().stream().map(variant -> variant.applyTo(lesson.items())))
                .map(items -> CalculatedLesson.of(lesson, items, lesson.calculatorOver(Fixtures.CALCULATOR)))
                .toList();
    }
}

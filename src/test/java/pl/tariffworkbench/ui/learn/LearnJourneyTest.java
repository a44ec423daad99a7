package pl.tariffworkbench.ui.learn;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import pl.tariffworkbench.analysis.learn.CalculatedLesson;
import pl.tariffworkbench.analysis.learn.Lesson;
import pl.tariffworkbench.analysis.learn.PictureKind;
import pl.tariffworkbench.analysis.learn.PictureRevealState;
import pl.tariffworkbench.analysis.learn.SettledItemForTeaching;
import pl.tariffworkbench.analysis.learn.picture.Picture;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.io.learn.ShippedLessonsAndGlossary;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.Journey;
import pl.tariffworkbench.text.Language;
import pl.tariffworkbench.ui.picture.PictureView;
import pl.tariffworkbench.ui.screen.ViewContext;

class LearnJourneyTest extends Journey {

    @Test
    void aTrainerStepsThroughALessonByKeyboardInPresenterMode() {
        start(Language.ENGLISH);
        clickOn("#go-learn").clickOn("#next-lesson");
        interact(lookup("#go-learn").<Node>query()::requestFocus);
        type(KeyCode.F5);
        Stage presenter = (Stage) lookup("#presenter").query().getScene().getWindow();
        targetWindow(presenter);
        assertThat(presenter.isFullScreen()).isTrue();
        assertThat(allShown("#presenter")).contains("40 MWh/h in group GIM Kawerna 1r", "October 2018 · ? h");

        type(KeyCode.RIGHT);
        assertThat(shown("#presenter .excerpt-figure.in-use")).isEqualTo("2.54");
        type(KeyCode.PAGE_DOWN);
        assertThat(shown("#presenter #step-result")).isEqualTo("T = 745 h");
        assertThat(allShown("#presenter #picture .highlighted")).isEqualTo("October 2018 · 745 h");
        type(KeyCode.SPACE, KeyCode.DOWN);
        assertThat(allShown("#presenter"))
                .contains("Om = Smo × Mo × T × Wmo", "= ?")
                .doesNotContain("151 384");
        type(KeyCode.RIGHT);
        assertThat(shown("#presenter #step-result")).isEqualTo("= 151 384.00 zł");

        type(KeyCode.DIGIT1);
        assertThat(allShown("#presenter")).contains("743 h", "= ?").doesNotContain("150 977");
        type(KeyCode.R);
        assertThat(allShown("#presenter")).contains("March 2019 · 743 h", "= 150 977.60 zł");
        type(KeyCode.PAGE_UP, KeyCode.LEFT);
        assertThat(shown("#presenter-place")).isEqualTo("3 / 6");
        type(KeyCode.I, KeyCode.TAB);
        assertThat(presenter.getScene().getRoot().lookup(".presenter-inputs").isFocusWithin())
                .isTrue();
        type(KeyCode.ESCAPE, KeyCode.I, KeyCode.ESCAPE);
        assertThat(presenter.getScene().getRoot().lookup(".presenter-inputs")).isNull();
        type(KeyCode.END, KeyCode.RIGHT);
        assertThat(shown("#presenter-title")).isEqualTo("Package, flexible package, unbundled service");

        press(KeyCode.ESCAPE);
        assertThat(presenter.isShowing()).isFalse();
        targetWindow(stage()).release(KeyCode.ESCAPE);
        assertThat(allShown("#picture")).contains("64 500.00 zł");
    }

    @Test
    void aTraineeChangesAnInputLooksUpASymbolAndIsToldOfAMistake() {
        start(Language.POLISH);
        clickOn("#go-learn").clickOn("#next-lesson");
        fill("#field-withdrawal", "10");
        assertThat(shown("#lesson-net")).isEqualTo("37 846,00 zł netto");

        clickOn("#step-next").clickOn("#step #symbol-action");
        assertThat(shown("#glossary-symbol")).contains("Smo = 2,54");
        assertThat(allShown("#glossary-entry")).contains("Moc odbioru", "Withdrawal capacity", "5.1.4");
        fill("#glossary-search", "zud");
        assertThat(allShown("#glossary-entry")).contains("Zleceniodawca usługi dystrybucji");
        interact(() -> lookup("#glossary-search").query().getScene().getWindow().hide());

        targetWindow(stage()).clickOn("#practise");
        fill("#answer", "113385,6");
        type(KeyCode.ENTER);
        assertThat(shown("#verdict")).contains("744 h", "marzec 2019", "743");
        fill("#answer", "113233,20");
        clickOn("#check").clickOn("#solution");
        assertThat(shown("#score")).isEqualTo("Rozwiązane: 1 z 17");
        assertThat(allShown("#solution-view")).contains("Smo × Mo × T × Wmo");
    }

    @Test
    void aNoteIsWrittenAndDroppedByKeyboardAndTheWholeWorkingOutlastsAChangeOfLanguage() {
        start(Language.ENGLISH);
        clickOn("#go-learn").clickOn("#edit-note").write("Never mind", 0).type(KeyCode.ESCAPE);
        assertThat(lookup("#edit-note").<Node>query().isFocused()).isTrue();
        assertThat(allShown("#step")).doesNotContain("Never mind");

        clickOn("#whole-working").clickOn("PL");
        assertThat(allShown(".lessons")).contains("Om ÷ Nd").doesNotContain("Następny krok");
    }

    @Test
    void aTrainerTeachesUnderAnotherVersionAndAddsAStep() {
        start(Language.POLISH);
        clickOn("#go-learn").clickOn("#next-lesson");
        assertThat(shown("#step-place")).isEqualTo("1 / 6");

        interact(() -> lookup("#lesson-version")
                .<ComboBox<?>>query()
                .getSelectionModel()
                .selectLast());
        waitForJobs();
        assertThat(allShown("#picture")).contains("październik 2026");
        clickOn("#choose-steps").clickOn("#teach-none");
        assertThat(shown("#step-place")).isEqualTo("1 / 2");
        clickOn("#step-chooser .check-box").type(KeyCode.ESCAPE);

        clickOn("#step-next");
        assertThat(shown("#step-place")).isEqualTo("2 / 3");
        assertThat(allShown("#step-source")).contains("2023");
        clickOn("#step-next");
        assertNothingClipped();
    }

    @Test
    void aPresentersDigitChoosesTheVariantUnderTheVersionBeingTaught() {
        start(Language.ENGLISH);
        clickOn("#go-learn").clickOn("#next-lesson");
        interact(() -> lookup("#lesson-version")
                .<ComboBox<?>>query()
                .getSelectionModel()
                .selectLast());
        waitForJobs();
        clickOn("#present");
        targetWindow(lookup("#presenter").query().getScene().getWindow());

        type(KeyCode.DIGIT1);

        assertThat(allShown("#presenter #picture")).contains("March 2027");
        press(KeyCode.ESCAPE);
        targetWindow(stage()).release(KeyCode.ESCAPE);
    }

    /** Any case can become a lesson, so the drawings must cope with whatever the engine settles. */
    @Test
    void everyStepOfEveryLessonAndEveryPictureOfEveryWorkedCaseCanBeDrawn() {
        start(Language.POLISH);
        ViewContext context = new ViewContext(workbench.texts(), workbench.desktop());
        Stream<Lesson> ofCases = Fixtures.workedCases().stream()
                .flatMap(document -> document.items().stream())
                .map(item -> Lesson.of(
                        BilingualText.verbatim(item.id()), Case.EMPTY.withItems(List.of(item)), PictureKind.COSTS));
        List<Lesson> lessons = Stream.concat(ShippedLessonsAndGlossary.lessons().stream(), ofCases)
                .toList();

        interact(() -> lessons.forEach(lesson -> drawAll(
                CalculatedLesson.of(lesson, lesson.items(), lesson.calculatorOver(Fixtures.CALCULATOR)), context)));
    }

    private static void drawAll(CalculatedLesson calculated, ViewContext context) {
        LessonStepCard card = new LessonStepCard(context);
        LessonStepSourcesPanel source = new LessonStepSourcesPanel(context);
        for (int index = 0; index < calculated.steps().size(); index++) {
            LessonSlide slide = new LessonSlide(calculated, index, true, PictureRevealState.ALL, Optional.empty());
            card.show(slide);
            source.show(slide);
            assertThat(card.getChildren()).isNotEmpty();
            assertThat(source.lookupAll(".excerpt-figure.in-use"))
                    .hasSize(Set.copyOf(slide.step().cells()).size());
        }
        PictureView view = new PictureView(context);
        for (SettledItemForTeaching example : calculated.examples()) {
            for (PictureKind kind : Picture.kindsFor(calculated.examples(), example)) {
                view.show(Picture.of(kind, calculated.examples(), example));
                assertThat(view.getAccessibleText())
                        .as(calculated.lesson().title().english())
                        .isNotBlank();
            }
        }
    }
}

package pl.tariffworkbench.ui.learn;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import pl.tariffworkbench.analysis.learn.LessonStep;
import pl.tariffworkbench.analysis.learn.LessonStepId;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.ItemScenario;
import pl.tariffworkbench.domain.cases.WhatIfStudy;
import pl.tariffworkbench.domain.tariff.OwnRuleAndFormulaDefinitions;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.tariff.VersionOperatorAndStatus;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.learn.ShippedLessonsAndGlossary;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.Workbenches;
import pl.tariffworkbench.ui.state.Workbench;

class LessonListViewModelTest extends LessonsFixture {

    @Test
    void aCaseBecomesALessonWhoseNotesOutliveARestart() {
        makeLesson(List.of(BOOKING));
        lessonList.lesson().next();
        writeNote("The rate is {1 symbol Sp}.");

        start();
        lessonList.open(lessonList.entries().get(lessonList.entries().size() - 1));
        lessonList.lesson().next();

        assertThat(slide().step().id()).isEqualTo(RATE);
        assertThat(Fixtures.plain(slide().note(Fixtures.ENGLISH))).isEqualTo("The rate is 4 300 zł/month.");
    }

    @Test
    void aSharedLessonCarriesTheTrainersOwnVersionAndNotTheCustomer() throws Exception {
        TariffVersion shipped = Fixtures.version("gsp-2018");
        TariffCellAddress rate = new TariffCellAddress("rates", "GIM Kawerna 1p", "packages");
        TariffVersion dearer =
                shipped.withCell(rate, shipped.cell(rate).orElseThrow().edited(Value.of(5000)));
        workbench
                .versions()
                .save(new TariffVersion(
                        "mine",
                        shipped.family(),
                        "Mine",
                        shipped.title(),
                        shipped.validity(),
                        shipped.id(),
                        dearer.tables(),
                        VersionOperatorAndStatus.DRAFT,
                        OwnRuleAndFormulaDefinitions.NONE));
        makeLesson(List.of(BOOKING.withTariff("mine")));
        Path shared = folder.resolve("shared.json");
        user.willPick(shared);
        lessonList.share();

        Workbench elsewhere = Workbenches.windowless(folder.resolve("colleague"), user);
        lessonList = new LessonListViewModel(elsewhere);
        user.willPick(shared);
        lessonList.openFile();
        form().type("packages", "2");

        assertThat(net()).isEqualTo("15000.00");
        assertThat(elsewhere.calculator().library().find("mine")).isEmpty();
        assertThat(Files.readString(shared)).doesNotContain("Secret customer");
        assertThat(user.problems()).isEmpty();
    }

    @Test
    void aLessonLeavesTheScenariosBehind() {
        Item booking = ShippedLessonsAndGlossary.lessons().get(0).items().get(0);

        makeLesson(List.of(booking.withStudy(WhatIfStudy.NONE.withScenarios(List.of(ItemScenario.UNCHANGED)))));

        assertThat(lessonList.current().getValue().lesson().items())
                .extracting(Item::study)
                .containsExactly(WhatIfStudy.NONE);
    }

    @Test
    void aNoteOnAShippedLessonGoesIntoACopyAndKeepsTheOtherLanguage() {
        LessonListRow shipped = lessonList.current().getValue();
        writeNote("My own story");

        LessonListRow copy = lessonList.current().getValue();
        assertThat(lessonList.entries()).startsWith(shipped).endsWith(copy);
        assertThat(copy.lesson().noteOn(LessonStepId.STORY))
                .contains(new BilingualText(
                        "My own story",
                        shipped.lesson()
                                .noteOn(LessonStepId.STORY)
                                .orElseThrow()
                                .polish()));

        user.willAnswer("learn.delete.yes");
        lessonList.delete();
        assertThat(lessonList.entries()).doesNotContain(copy);
        assertThat(copy.file().orElseThrow()).doesNotExist();
    }

    @Test
    void thePlaceholderThatTheEditorSuggestsWorksInAShippedLesson() {
        lessonList.lesson().next();
        writeNote(slide().samplePlaceholder());

        assertThat(Fixtures.plain(slide().note(Fixtures.ENGLISH))).isEqualTo("25 h");
    }

    @Test
    void aNoteThatCannotBeSavedStaysOpen() throws IOException {
        Files.writeString(folder.resolve("home/lessons"), "A file stands where the folder should be");
        LessonListRow first = lessonList.current().getValue();
        lessonList.editNote();
        lessonList.draft().set("Not to be lost");

        lessonList.move(1);

        assertThat(user.problems()).hasSize(1);
        assertThat(lessonList.current().getValue()).isEqualTo(first);
        assertThat(lessonList.draft().get()).isEqualTo("Not to be lost");
        assertThat(lessonList.editedNote().getValue()).contains(LessonStepId.STORY);
    }

    @Test
    void aDamagedLessonIsSetAsideAndANewerOneLeftAlone() throws IOException {
        int shipped = lessonList.entries().size();
        Path lessons = Files.createDirectories(folder.resolve("home/lessons"));
        Files.writeString(lessons.resolve("cut.json"), "{\"title\": ");
        Files.writeString(lessons.resolve("lesson-001.json"), "{\"format\": 2}");
        Files.writeString(lessons.resolve("newer-case.json"), "{\"title\": \"T\", \"case\": {\"format\": 99}}");

        start();
        makeLesson(List.of(BOOKING));

        assertThat(lessonList.entries()).hasSize(shipped + 1);
        assertThat(workbench.warnings().unread()).hasSize(3);
        assertThat(lessons.resolve("cut.json.damaged-1")).exists();
        assertThat(lessons.resolve("lesson-001.json")).hasContent("{\"format\": 2}");
        assertThat(lessons.resolve("newer-case.json")).exists();
    }

    @Test
    void aLongCaseGivesItsSelectedItemsAndARefusedItemIsAStep() {
        List<Item> items = new ArrayList<>(Collections.nCopies(20, BOOKING));
        items.set(0, BOOKING.withInputs(BOOKING.inputs().with("packages", Value.of(-1))));
        makeLesson(items);
        lessonList.lesson().next();

        assertThat(user.questions()).last().asString().contains("from 1 to 12");
        assertThat(slide().step().content()).isInstanceOf(LessonStep.Refused.class);
        lessonList.lesson().next();
        assertThat(form().item().id()).isEqualTo("2");
    }

    @Test
    void aTrainersChoiceOfStepsOutlivesARestart() {
        LessonStepId rate = new LessonStepId("a", "Ss");
        LessonStepId hours = new LessonStepId("a", "T");
        lessonList.lesson().next();

        lessonList.teach(Set.of(rate), true);
        assertThat(slide().step().id()).isEqualTo(hours);
        lessonList.teach(Set.of(hours), false);
        start();
        lessonList.open(lessonList.entries().get(lessonList.entries().size() - 1));

        assertThat(slide().calculated().steps())
                .extracting(LessonStep::id)
                .containsExactly(LessonStepId.STORY, rate, new LessonStepId("a", "Op"), LessonStepId.CONCLUSION);
    }
}

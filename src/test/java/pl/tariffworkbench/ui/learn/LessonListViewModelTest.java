package pl.tariffworkbench.ui.learn;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.tariffworkbench.analysis.learn.ExerciseTopic;
import pl.tariffworkbench.analysis.learn.LessonStep;
import pl.tariffworkbench.analysis.learn.LessonStepId;
import pl.tariffworkbench.analysis.learn.RevealableResults;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.Scenario;
import pl.tariffworkbench.domain.cases.WhatIfStudy;
import pl.tariffworkbench.domain.tariff.PublicationDetails;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.tariff.VersionFormulas;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.learn.ShippedCourse;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.ScriptedUser;
import pl.tariffworkbench.testing.TodaysTariffs;
import pl.tariffworkbench.testing.Workbenches;
import pl.tariffworkbench.ui.form.FormViewModel;
import pl.tariffworkbench.ui.services.Jobs;
import pl.tariffworkbench.ui.state.ScreenId;
import pl.tariffworkbench.ui.state.Workbench;

class LessonListViewModelTest {
    private static final LessonStepId RATE = new LessonStepId("1", "Sp");
    private static final Item BOOKING = Fixtures.item("""
            'id': 'x', 'rule': 'storage.booking', 'tariff': 'gsp-2018', 'group': 'GIM Kawerna 1p', 'term': 'monthly',
            'from': '2018-11-01', 'to': '2018-11-30', 'packages': 10""");

    @TempDir
    Path folder;

    private final ScriptedUser user = new ScriptedUser();
    private Workbench workbench;
    private LessonListViewModel course;

    @BeforeEach
    void start() {
        workbench = Workbenches.windowless(folder, user);
        course = new LessonListViewModel(workbench);
    }

    @Test
    void aCaseBecomesALessonWhoseNotesOutliveARestart() {
        makeLesson(List.of(BOOKING));
        course.lesson().next();
        writeNote("The rate is {1 symbol Sp}.");

        start();
        course.open(course.entries().get(course.entries().size() - 1));
        course.lesson().next();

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
                        PublicationDetails.DRAFT,
                        VersionFormulas.NONE));
        makeLesson(List.of(BOOKING.withTariff("mine")));
        Path shared = folder.resolve("shared.json");
        user.willPick(shared);
        course.share();

        Workbench elsewhere = Workbenches.windowless(folder.resolve("colleague"), user);
        course = new LessonListViewModel(elsewhere);
        user.willPick(shared);
        course.openFile();
        form().type("packages", "2");

        assertThat(net()).isEqualTo("15000.00");
        assertThat(elsewhere.calculator().library().find("mine")).isEmpty();
        assertThat(Files.readString(shared)).doesNotContain("Secret customer");
        assertThat(user.problems()).isEmpty();
    }

    @Test
    void aLessonLeavesTheScenariosBehind() {
        Item booking = ShippedCourse.lessons().get(0).items().get(0);

        makeLesson(List.of(booking.withStudy(WhatIfStudy.NONE.withScenarios(List.of(Scenario.UNCHANGED)))));

        assertThat(course.current().getValue().lesson().items())
                .extracting(Item::study)
                .containsExactly(WhatIfStudy.NONE);
    }

    @Test
    void aNoteOnAShippedLessonGoesIntoACopyAndKeepsTheOtherLanguage() {
        LessonListEntry shipped = course.current().getValue();
        writeNote("My own story");

        LessonListEntry copy = course.current().getValue();
        assertThat(course.entries()).startsWith(shipped).endsWith(copy);
        assertThat(copy.lesson().noteOn(LessonStepId.STORY))
                .contains(new BilingualText(
                        "My own story",
                        shipped.lesson()
                                .noteOn(LessonStepId.STORY)
                                .orElseThrow()
                                .polish()));

        user.willAnswer("learn.delete.yes");
        course.delete();
        assertThat(course.entries()).doesNotContain(copy);
        assertThat(copy.file().orElseThrow()).doesNotExist();
    }

    @Test
    void thePlaceholderThatTheEditorSuggestsWorksInAShippedLesson() {
        course.lesson().next();
        writeNote(slide().samplePlaceholder());

        assertThat(Fixtures.plain(slide().note(Fixtures.ENGLISH))).isEqualTo("25 h");
    }

    @Test
    void aNoteThatCannotBeSavedStaysOpen() throws IOException {
        Files.writeString(folder.resolve("home/lessons"), "A file stands where the folder should be");
        LessonListEntry first = course.current().getValue();
        course.editNote();
        course.draft().set("Not to be lost");

        course.move(1);

        assertThat(user.problems()).hasSize(1);
        assertThat(course.current().getValue()).isEqualTo(first);
        assertThat(course.draft().get()).isEqualTo("Not to be lost");
        assertThat(course.editedNote().getValue()).contains(LessonStepId.STORY);
    }

    @Test
    void aDamagedLessonIsSetAsideAndANewerOneLeftAlone() throws IOException {
        int shipped = course.entries().size();
        Path lessons = Files.createDirectories(folder.resolve("home/lessons"));
        Files.writeString(lessons.resolve("cut.json"), "{\"title\": ");
        Files.writeString(lessons.resolve("lesson-001.json"), "{\"format\": 2}");
        Files.writeString(lessons.resolve("newer-case.json"), "{\"title\": \"T\", \"case\": {\"format\": 99}}");

        start();
        makeLesson(List.of(BOOKING));

        assertThat(course.entries()).hasSize(shipped + 1);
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
        course.lesson().next();

        assertThat(user.questions()).last().asString().contains("from 1 to 12");
        assertThat(slide().step().content()).isInstanceOf(LessonStep.Refused.class);
        course.lesson().next();
        assertThat(form().item().id()).isEqualTo("2");
    }

    @Test
    void theWorkingFollowsTypingAndStaysPutWhileAnInputIsRefused() {
        makeLesson(List.of(BOOKING));
        course.lesson().next();

        form().type("packages", "1x");
        assertThat(slide().whyOutdated()).contains(Message.of("learn.step.waiting"));
        assertThat(form().problem("packages")).isPresent();
        assertThat(net()).isEqualTo("64500.00");

        form().type("packages", "1");
        assertThat(slide().whyOutdated()).isEmpty();
        assertThat(slide().step().id()).isEqualTo(RATE);
        assertThat(net()).isEqualTo("6450.00");

        course.keepInputs();
        assertThat(course.current().getValue().lesson().items().get(0).inputs().find("packages"))
                .contains(Value.of(1));
    }

    @Test
    void oneFormCanChangeSeveralItems() {
        openLessonOn(ExerciseTopic.TRANSIT_PRODUCT);

        form().type("capacity", "1000");

        assertThat(slide().run().settlements())
                .hasSize(4)
                .allSatisfy(settlement ->
                        assertThat(settlement.item().inputs().find("capacity")).contains(Value.of(1000)));
    }

    @Test
    void aPresenterHoldsEachResultBackUntilItIsAskedFor() {
        makeLesson(List.of(BOOKING, BOOKING));
        course.lesson().presenting().set(true);
        course.lesson().goTo(3);
        assertThat(slide().stepShown()).isFalse();

        course.advance();
        assertThat(List.of(
                        slide().index(), slide().stepShown(), slide().figures().showsAll()))
                .containsExactly(3, true, false);

        course.lesson().toggleResults();
        assertThat(slide().figures().showsAll()).isTrue();
        course.lesson().choose(Optional.empty());
        assertThat(slide().stepShown()).isFalse();
    }

    @Test
    void aPictureShowsEachItemsFigureOnceItsStepHasGivenIt() {
        makeLesson(List.of(BOOKING, BOOKING));
        RevealableResults first = slide().run().examples().get(0).sourcesOfNet();
        RevealableResults second = slide().run().examples().get(1).sourcesOfNet();
        course.lesson().presenting().set(true);
        course.lesson().goTo(3);
        assertThat(slide().figures().highlights(first)).isTrue();
        assertThat(slide().figures().shows(first)).isFalse();

        course.advance();
        course.advance();

        assertThat(slide().figures().shows(first)).isTrue();
        assertThat(slide().figures().highlights(first)).isFalse();
        assertThat(slide().figures().shows(second)).isFalse();
    }

    @Test
    void aTrainersChoiceOfStepsOutlivesARestart() {
        LessonStepId rate = new LessonStepId("a", "Ss");
        LessonStepId hours = new LessonStepId("a", "T");
        course.lesson().next();

        course.teach(Set.of(rate), true);
        assertThat(slide().step().id()).isEqualTo(hours);
        course.teach(Set.of(hours), false);
        start();
        course.open(course.entries().get(course.entries().size() - 1));

        assertThat(slide().run().steps())
                .extracting(LessonStep::id)
                .containsExactly(LessonStepId.STORY, rate, new LessonStepId("a", "Op"), LessonStepId.CONCLUSION);
    }

    @Test
    void aChosenVersionHoldsForTheNextLessonAndOutlastsANote() throws FileProblem {
        TariffVersion current = saveCurrentVersion(UnaryOperator.identity());
        openLessonOn(ExerciseTopic.MONTH_HOURS);

        course.version().choose(current);
        course.move(1);
        writeNote("This year");

        assertThat(slide().note(Fixtures.ENGLISH)).isEqualTo("This year");
        assertThat(slide().run().examples()).isNotEmpty().allSatisfy(example -> {
            assertThat(example.item().tariff()).isEqualTo("current");
            assertThat(example.days().orElseThrow().from().getYear()).isEqualTo(2027);
        });
        assertThat(course.current().getValue().lesson().items())
                .extracting(Item::tariff)
                .containsOnly("gsp-2018");

        workbench.screen().set(ScreenId.LEARN);
        workbench.versions().delete("current");
        assertThat(slide().run().items()).extracting(Item::tariff).containsOnly("gsp-2018");
    }

    @Test
    void aVersionThatLacksAFigureSaysSoAndLeavesTheLessonAsWritten() throws FileProblem {
        TariffCellAddress rate = new TariffCellAddress("rates", "GIM Kawerna 1r", "withdrawal");
        TariffVersion current = saveCurrentVersion(version -> version.withoutCell(rate));
        openLessonOn(ExerciseTopic.MONTH_HOURS);

        course.version().choose(current);

        assertThat(Fixtures.ENGLISH.of(course.version()
                        .state()
                        .getValue()
                        .orElseThrow()
                        .problem()
                        .orElseThrow()))
                .contains("stays under GSP 1/2018", "GIM Kawerna 1r");
        assertThat(net()).isEqualTo("151384.00");
    }

    @Test
    void aSearchIsLeftToTheBackgroundAndCanBeCancelledAndStartedAgain() {
        Queue<Runnable> waiting = new ArrayDeque<>();
        workbench = Workbenches.withWaitingJobs(folder, user, waiting);
        course = new LessonListViewModel(workbench);
        makeLesson(List.of(Fixtures.item("""
                'rule': 'storage.cheapest', 'tariff': 'gsp-2018', 'firmness': 'firm',
                'needs': [{'from': '2018-11-01', 'to': '2018-11-30', 'volume': 2000}]""")));
        waiting.remove().run();
        LessonListEntry made = course.current().getValue();
        course.advance();
        assertThat(course.current().getValue()).isEqualTo(made);
        assertThat(slide().run().isSettled()).isFalse();
        assertThat(slide().whyOutdated()).contains(Message.of("learn.calculating"));

        workbench.desktop().jobs().running().forEach(Jobs.Job::cancel);
        waiting.remove().run();
        assertThat(slide().whyOutdated()).contains(Message.of("learn.step.stopped"));

        course.lesson().choose(Optional.empty());
        waiting.remove().run();
        assertThat(slide().whyOutdated()).isEmpty();
        assertThat(net()).isPositive();
    }

    private TariffVersion saveCurrentVersion(UnaryOperator<TariffVersion> change) throws FileProblem {
        TariffVersion copy =
                change.apply(Fixtures.version("gsp-2018").withId("current").withName("Current"));
        workbench.versions().save(TodaysTariffs.published(copy, "own", LocalDate.of(2027, 1, 1), null));
        return workbench.calculator().library().find("current").orElseThrow();
    }

    private void openLessonOn(ExerciseTopic topic) {
        course.open(course.entries().stream()
                .filter(entry -> entry.lesson().practice() == topic)
                .findFirst()
                .orElseThrow());
    }

    private void makeLesson(List<Item> items) {
        workbench.openCase().replace(Case.EMPTY.withCustomer("Secret customer").withItems(items), Optional.empty());
        user.willAnswer("Winter cover");
        course.makeFromOpenCase();
    }

    private void writeNote(String text) {
        course.editNote();
        course.draft().set(text);
        assertThat(course.saveNote()).isTrue();
    }

    private LessonSlide slide() {
        return course.lesson().slide().getValue();
    }

    private FormViewModel form() {
        return course.lesson().forms().getValue().get(0).model();
    }

    private BigDecimal net() {
        return slide().run().settlements().get(0).outcome().net().zloty();
    }
}

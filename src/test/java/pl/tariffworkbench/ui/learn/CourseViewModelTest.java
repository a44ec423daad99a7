package pl.tariffworkbench.ui.learn;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.tariffworkbench.analysis.learn.LessonStep;
import pl.tariffworkbench.analysis.learn.StepId;
import pl.tariffworkbench.analysis.learn.Topic;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.Scenario;
import pl.tariffworkbench.domain.cases.Study;
import pl.tariffworkbench.domain.tariff.CellAddress;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.LocalText;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.learn.Course;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.ScriptedUser;
import pl.tariffworkbench.testing.Workbenches;
import pl.tariffworkbench.ui.form.FormViewModel;
import pl.tariffworkbench.ui.state.Workbench;

class CourseViewModelTest {
    private static final StepId RATE = new StepId("1", "Sp");
    private static final Item BOOKING = Fixtures.item("""
            'id': 'x', 'rule': 'storage.booking', 'tariff': 'gsp-2018', 'group': 'GIM Kawerna 1p', 'term': 'monthly',
            'from': '2018-11-01', 'to': '2018-11-30', 'packages': 10""");

    @TempDir
    Path folder;

    private final ScriptedUser user = new ScriptedUser();
    private Workbench workbench;
    private CourseViewModel course;

    @BeforeEach
    void start() {
        workbench = Workbenches.windowless(folder, user);
        course = new CourseViewModel(workbench);
    }

    @Test
    void aCaseBecomesALessonWhoseNotesOutliveARestart() {
        makeLesson(List.of(BOOKING));
        course.lesson().next();
        writeNote("The rate is {1 symbol Sp}.");

        start();
        course.open(course.shelf().get(course.shelf().size() - 1));
        course.lesson().next();

        assertThat(slide().step().id()).isEqualTo(RATE);
        assertThat(Fixtures.plain(slide().note(Fixtures.ENGLISH))).isEqualTo("The rate is 4 300 zł/month.");
    }

    @Test
    void aSharedLessonCarriesTheTrainersOwnVersionAndNotTheCustomer() throws Exception {
        TariffVersion shipped = Fixtures.version("gsp-2018");
        CellAddress rate = new CellAddress("rates", "GIM Kawerna 1p", "packages");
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
                        dearer.tables()));
        makeLesson(List.of(BOOKING.withTariff("mine")));
        Path shared = folder.resolve("shared.json");
        user.willPick(shared);
        course.share();

        Workbench elsewhere = Workbenches.windowless(folder.resolve("colleague"), user);
        course = new CourseViewModel(elsewhere);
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
        Item booking = Course.lessons().get(0).items().get(0);

        makeLesson(List.of(booking.withStudy(Study.NONE.withScenarios(List.of(Scenario.UNCHANGED)))));

        assertThat(course.current().getValue().lesson().items())
                .extracting(Item::study)
                .containsExactly(Study.NONE);
    }

    @Test
    void aNoteOnAShippedLessonGoesIntoACopyAndKeepsTheOtherLanguage() {
        LessonListEntry shipped = course.current().getValue();
        writeNote("My own story");

        LessonListEntry copy = course.current().getValue();
        assertThat(course.shelf()).startsWith(shipped).endsWith(copy);
        assertThat(copy.lesson().noteOn(StepId.STORY))
                .contains(new LocalText(
                        "My own story",
                        shipped.lesson().noteOn(StepId.STORY).orElseThrow().polish()));

        user.willAnswer("learn.delete.yes");
        course.delete();
        assertThat(course.shelf()).doesNotContain(copy);
        assertThat(copy.file().orElseThrow()).doesNotExist();
    }

    @Test
    void thePlaceholderThatTheEditorSuggestsWorksInAShippedLesson() {
        course.lesson().next();
        writeNote(slide().samplePlaceholder());

        assertThat(Fixtures.plain(slide().note(Fixtures.ENGLISH))).isEqualTo("25 h");
    }

    @Test
    void aNoteThatCannotBeSavedStaysInHand() throws IOException {
        Files.writeString(folder.resolve("home/lessons"), "A file stands where the folder should be");
        LessonListEntry first = course.current().getValue();
        course.editNote();
        course.draft().set("Not to be lost");

        course.move(1);

        assertThat(user.problems()).hasSize(1);
        assertThat(course.current().getValue()).isEqualTo(first);
        assertThat(course.draft().get()).isEqualTo("Not to be lost");
        assertThat(course.noteInHand().getValue()).contains(StepId.STORY);
    }

    @Test
    void aDamagedLessonIsSetAsideAndANewerOneLeftAlone() throws IOException {
        int shipped = course.shelf().size();
        Path lessons = Files.createDirectories(folder.resolve("home/lessons"));
        Files.writeString(lessons.resolve("cut.json"), "{\"title\": ");
        Files.writeString(lessons.resolve("lesson-001.json"), "{\"format\": 2}");
        Files.writeString(lessons.resolve("newer-case.json"), "{\"title\": \"T\", \"case\": {\"format\": 99}}");

        start();
        makeLesson(List.of(BOOKING));

        assertThat(course.shelf()).hasSize(shipped + 1);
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
        assertThat(slide().problemForTrainees()).contains(Message.of("learn.step.waiting"));
        assertThat(form().problem("packages")).isPresent();
        assertThat(net()).isEqualTo("64500.00");

        form().type("packages", "1");
        assertThat(slide().problem()).isEmpty();
        assertThat(slide().step().id()).isEqualTo(RATE);
        assertThat(net()).isEqualTo("6450.00");

        course.keepInputs();
        assertThat(course.current().getValue().lesson().items().get(0).inputs().find("packages"))
                .contains(Value.of(1));
    }

    @Test
    void oneFormCanChangeSeveralItems() {
        course.open(course.shelf().stream()
                .filter(entry -> entry.lesson().practice() == Topic.TRANSIT_PRODUCT)
                .findFirst()
                .orElseThrow());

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

    private Slide slide() {
        return course.lesson().slide().getValue();
    }

    private FormViewModel form() {
        return course.lesson().forms().getValue().get(0).model();
    }

    private BigDecimal net() {
        return slide().run().settlements().get(0).outcome().net();
    }
}

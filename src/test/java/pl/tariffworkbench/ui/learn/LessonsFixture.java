package pl.tariffworkbench.ui.learn;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import pl.tariffworkbench.analysis.learn.ExerciseTopic;
import pl.tariffworkbench.analysis.learn.LessonStepId;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.ScriptedUser;
import pl.tariffworkbench.testing.Workbenches;
import pl.tariffworkbench.ui.form.FormViewModel;
import pl.tariffworkbench.ui.state.Workbench;

/** The Lessons page without a window, and what its tests do on it. */
abstract class LessonsFixture {
    static final LessonStepId RATE = new LessonStepId("1", "Sp");
    static final Item BOOKING = Fixtures.item("""
            'id': 'x', 'rule': 'storage.booking', 'tariff': 'gsp-2018', 'group': 'GIM Kawerna 1p', 'term': 'monthly',
            'from': '2018-11-01', 'to': '2018-11-30', 'packages': 10""");

    @TempDir
    Path folder;

    final ScriptedUser user = new ScriptedUser();
    Workbench workbench;
    LessonListViewModel lessonList;

    @BeforeEach
    void start() {
        workbench = Workbenches.windowless(folder, user);
        lessonList = new LessonListViewModel(workbench);
    }

    void openLessonOn(ExerciseTopic topic) {
        lessonList.open(lessonList.entries().stream()
                .filter(entry -> entry.lesson().practice() == topic)
                .findFirst()
                .orElseThrow());
    }

    void makeLesson(List<Item> items) {
        workbench.openCase().replace(Case.EMPTY.withCustomer("Secret customer").withItems(items), Optional.empty());
        user.willAnswer("Winter cover");
        lessonList.makeFromOpenCase();
    }

    void writeNote(String text) {
        lessonList.editNote();
        lessonList.draft().set(text);
        assertThat(lessonList.saveNote()).isTrue();
    }

    LessonSlide slide() {
        return lessonList.lesson().slide().getValue();
    }

    FormViewModel form() {
        return lessonList.lesson().forms().getValue().get(0).model();
    }

    BigDecimal net() {
        return slide().calculated().settlements().get(0).outcome().net().zloty();
    }
}

package pl.tariffworkbench.ui.learn;

import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.ui.glossary.GlossaryViewModel;
import pl.tariffworkbench.ui.screen.Lazy;
import pl.tariffworkbench.ui.state.Workbench;

/** The view-models of the Learn screen's three pages. The exercises and the glossary are created when first opened. */
final class LearnViewModel {

    enum Page implements CodedEnum {
        LESSONS,
        EXERCISES,
        GLOSSARY;

        Message label() {
            return Message.of("learn.page." + code());
        }
    }

    private final ObjectProperty<Page> page = new SimpleObjectProperty<>(Page.LESSONS);
    private final BooleanProperty wholeWorking = new SimpleBooleanProperty();
    private final LessonListViewModel lessonList;
    private final Lazy<ExercisesViewModel> exercises;
    private final Lazy<GlossaryViewModel> glossary;

    LearnViewModel(Workbench workbench) {
        lessonList = new LessonListViewModel(workbench);
        exercises = new Lazy<>(() -> new ExercisesViewModel(workbench));
        glossary = new Lazy<>(() -> new GlossaryViewModel(workbench));
    }

    ObjectProperty<Page> page() {
        return page;
    }

    /** Whether the lesson's whole working is shown instead of its steps. */
    BooleanProperty wholeWorking() {
        return wholeWorking;
    }

    LessonListViewModel lessonList() {
        return lessonList;
    }

    ExercisesViewModel exercises() {
        return exercises.get();
    }

    GlossaryViewModel glossary() {
        return glossary.get();
    }

    /** Goes to the exercises of the lesson in view. */
    void practise() {
        exercises().chooseTopic(Optional.ofNullable(lessonList.currentLesson().practice()));
        page.set(Page.EXERCISES);
    }
}

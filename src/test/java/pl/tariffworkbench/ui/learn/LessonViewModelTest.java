package pl.tariffworkbench.ui.learn;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import org.junit.jupiter.api.Test;
import pl.tariffworkbench.analysis.learn.ExerciseTopic;
import pl.tariffworkbench.analysis.learn.LessonResultKeys;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.Workbenches;
import pl.tariffworkbench.ui.services.Jobs;

class LessonViewModelTest extends LessonsFixture {

    @Test
    void theWorkingFollowsTypingAndStaysPutWhileAnInputIsRefused() {
        makeLesson(List.of(BOOKING));
        lessonList.lesson().next();

        form().type("packages", "1x");
        assertThat(slide().whyOutdated()).contains(Message.of("learn.step.waiting"));
        assertThat(form().problem("packages")).isPresent();
        assertThat(net()).isEqualTo("64500.00");

        form().type("packages", "1");
        assertThat(slide().whyOutdated()).isEmpty();
        assertThat(slide().step().id()).isEqualTo(RATE);
        assertThat(net()).isEqualTo("6450.00");

        lessonList.keepInputs();
        assertThat(lessonList
                        .current()
                        .getValue()
                        .lesson()
                        .items()
                        .get(0)
                        .inputs()
                        .find("packages"))
                .contains(Value.of(1));
    }

    @Test
    void oneFormCanChangeSeveralItems() {
        openLessonOn(ExerciseTopic.TRANSIT_PRODUCT);

        form().type("capacity", "1000");

        assertThat(slide().calculated().settlements())
                .hasSize(4)
                .allSatisfy(settlement ->
                        assertThat(settlement.item().inputs().find("capacity")).contains(Value.of(1000)));
    }

    @Test
    void aPresenterHoldsEachResultBackUntilItIsAskedFor() {
        makeLesson(List.of(BOOKING, BOOKING));
        lessonList.lesson().presenting().set(true);
        lessonList.lesson().goTo(3);
        assertThat(slide().stepShown()).isFalse();

        lessonList.advance();
        assertThat(List.of(
                        slide().index(),
                        slide().stepShown(),
                        slide().revealState().showsAll()))
                .containsExactly(3, true, false);

        lessonList.lesson().toggleResults();
        assertThat(slide().revealState().showsAll()).isTrue();
        lessonList.lesson().choose(Optional.empty());
        assertThat(slide().stepShown()).isFalse();
    }

    @Test
    void aPictureShowsEachItemsFigureOnceItsStepHasGivenIt() {
        makeLesson(List.of(BOOKING, BOOKING));
        LessonResultKeys first = slide().calculated().examples().get(0).keysOfNet();
        LessonResultKeys second = slide().calculated().examples().get(1).keysOfNet();
        lessonList.lesson().presenting().set(true);
        lessonList.lesson().goTo(3);
        assertThat(slide().revealState().highlights(first)).isTrue();
        assertThat(slide().revealState().shows(first)).isFalse();

        lessonList.advance();
        lessonList.advance();

        assertThat(slide().revealState().shows(first)).isTrue();
        assertThat(slide().revealState().highlights(first)).isFalse();
        assertThat(slide().revealState().shows(second)).isFalse();
    }

    @Test
    void aSearchIsLeftToTheBackgroundAndCanBeCancelledAndStartedAgain() {
        Queue<Runnable> waiting = new ArrayDeque<>();
        workbench = Workbenches.withWaitingJobs(folder, user, waiting);
        lessonList = new LessonListViewModel(workbench);
        makeLesson(List.of(Fixtures.item("""
                'rule': 'storage.cheapest', 'tariff': 'gsp-2018', 'firmness': 'firm',
                'needs': [{'from': '2018-11-01', 'to': '2018-11-30', 'volume': 2000}]""")));
        waiting.remove().run();
        LessonListRow made = lessonList.current().getValue();
        lessonList.advance();
        assertThat(lessonList.current().getValue()).isEqualTo(made);
        assertThat(slide().calculated().isSettled()).isFalse();
        assertThat(slide().whyOutdated()).contains(Message.of("learn.calculating"));

        workbench.desktop().jobs().running().forEach(Jobs.Job::cancel);
        waiting.remove().run();
        assertThat(slide().whyOutdated()).contains(Message.of("learn.step.stopped"));

        lessonList.lesson().choose(Optional.empty());
        waiting.remove().run();
        assertThat(slide().whyOutdated()).isEmpty();
        assertThat(net()).isPositive();
    }
}

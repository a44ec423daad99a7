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
        LessonResultKeys first = slide().run().examples().get(0).sourcesOfNet();
        LessonResultKeys second = slide().run().examples().get(1).sourcesOfNet();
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
    void aSearchIsLeftToTheBackgroundAndCanBeCancelledAndStartedAgain() {
        Queue<Runnable> waiting = new ArrayDeque<>();
        workbench = Workbenches.withWaitingJobs(folder, user, waiting);
        course = new LessonListViewModel(workbench);
        makeLesson(List.of(Fixtures.item("""
                'rule': 'storage.cheapest', 'tariff': 'gsp-2018', 'firmness': 'firm',
                'needs': [{'from': '2018-11-01', 'to': '2018-11-30', 'volume': 2000}]""")));
        waiting.remove().run();
        LessonListRow made = course.current().getValue();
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
}

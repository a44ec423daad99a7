package pl.tariffworkbench.ui.learn;

import java.nio.file.Path;
import java.util.Optional;
import pl.tariffworkbench.analysis.learn.Lesson;
import pl.tariffworkbench.domain.value.Message;

/**
 * A lesson in the list.
 *
 * @param number its place in the shipped course, from 1; 0 for one of the trainer's own
 * @param file where one of the trainer's own is kept
 */
record LessonListRow(Lesson lesson, int number, Optional<Path> file) {

    static LessonListRow own(Lesson lesson, Path file) {
        return new LessonListRow(lesson, 0, Optional.of(file));
    }

    Message label() {
        return file.isPresent()
                ? Message.of("learn.lesson.own", lesson.title())
                : Message.of("learn.lesson.numbered", number, lesson.title());
    }
}

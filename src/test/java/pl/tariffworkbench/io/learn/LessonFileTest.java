package pl.tariffworkbench.io.learn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pl.tariffworkbench.analysis.learn.CalculatedLesson;
import pl.tariffworkbench.analysis.learn.ExerciseTopic;
import pl.tariffworkbench.analysis.learn.Lesson;
import pl.tariffworkbench.analysis.learn.LessonStepId;
import pl.tariffworkbench.analysis.learn.PictureKind;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.text.describe.LessonPlaceholderFiller;

class LessonFileTest {
    private static final Path FORMAT_1 = Path.of("src/test/resources/formats/lesson-1.json");

    @TempDir
    Path folder;

    @Test
    void opensFormatOne() throws FileProblem {
        Lesson lesson = LessonFile.read(FORMAT_1);

        assertThat(lesson.title()).isEqualTo(new BilingualText("Winter cover", "Zapas na zimę"));
        assertThat(lesson.picture()).isEqualTo(PictureKind.COEFFICIENTS);
        assertThat(lesson.practice()).isEqualTo(ExerciseTopic.SHORT_TERM);
        assertThat(notes(lesson, lesson.items()))
                .containsExactly(
                        "A heating plant books 10 packages for November 2018.",
                        "November's coefficient is 1.50.",
                        "It pays 64 500.00 zł.");
        assertThat(notes(lesson, lesson.variants().get(0).applyTo(lesson.items())))
                .contains("A heating plant books 1 package for November 2018.");
    }

    @Test
    void everyShippedLessonSurvivesBeingShared() throws FileProblem {
        Path file = folder.resolve("shared.json");
        for (Lesson lesson : ShippedLessonsAndGlossary.lessons()) {
            LessonFile.write(lesson, file);
            assertThat(LessonFile.read(file)).isEqualTo(lesson);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "story"           | "stroy"              | Did you mean
            "coefficients"    | "pie"                | picture
            ["packages"]      | ["pakages"]          | inputs[1].fields
            ["a"]             | ["b"]                | no item “b”
            ["a"]             | []                   | inputs[1].items
            {"packages": 1}   | {"package": 1}       | variants[1].set.a
            "item": "a"       | "item": "z"          | notes[1].item
            "id": "a"         | "id": ""             | is empty or used twice
            "case"            | "caes"               | case
            "names"           | "skip"               | skip.a
            "names"           | "items"              | This is a case
            "Zapas na zimę"   | " "                  | title
            "One package"     | ""                   | variants[1].title
            """)
    void namesWhatIsWrong(String sound, String broken, String expected) throws IOException {
        Path file = Files.writeString(
                folder.resolve("lesson.json"), Files.readString(FORMAT_1).replace(sound, broken));

        FileProblem problem = catchThrowableOfType(FileProblem.class, () -> LessonFile.read(file));

        assertThat(Fixtures.english(problem.reason())).contains("lesson.json", expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{b input packages}", "{a input nothing}", "{a input changes[999999].from}", "{a input changes}",
                        "{a cell rates}",
                "{a cell rates/$packages/packages}", "{a clock rates/$group/packages}", "{a period|x|y}", "{a symbol}",
                        "{gsp-2023 cell general/average-wage/value}"
            })
    void aPlaceholderWithNoFigureShowsAGap(String placeholder) throws FileProblem {
        Lesson lesson = LessonFile.read(FORMAT_1)
                .withNote(LessonStepId.STORY, BilingualText.verbatim("$1 {as typed} " + placeholder));

        assertThat(notes(lesson, lesson.items()).get(0)).isEqualTo("$1 {as typed} " + LessonPlaceholderFiller.MISSING);
    }

    private static List<String> notes(Lesson lesson, List<Item> items) {
        LessonPlaceholderFiller text = new LessonPlaceholderFiller(
                CalculatedLesson.of(lesson, items, Fixtures.CALCULATOR).examples(), Fixtures.LIBRARY, Fixtures.ENGLISH);
        return lesson.notes().values().stream()
                .map(text::fill)
                .map(Fixtures::plain)
                .toList();
    }
}

package pl.tariffworkbench.io.learn;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import pl.tariffworkbench.analysis.learn.Lesson;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.io.file.AtomicFileWriter;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.file.ProductFileType;
import pl.tariffworkbench.io.file.UserFolder;
import pl.tariffworkbench.io.json.DamagedFileHandler;
import pl.tariffworkbench.io.json.JsonReader;

/** Loads, adds and deletes the user's own lessons, which have a file each in the user's folder. */
public record OwnLessonStore(UserFolder folder) {
    private static final String FOLDER = "lessons";

    /** The lessons by their files. A damaged file is set aside and a newer one left alone, and the listener is told. */
    public Map<Path, Lesson> load(Consumer<Message> problems) {
        Map<Path, Lesson> lessons = new LinkedHashMap<>();
        for (Path file : files(problems)) {
            try {
                lessons.put(file, LessonFile.fromJson(JsonReader.read(file)));
            } catch (FileProblem problem) {
                problems.accept(DamagedFileHandler.setAside(file, problem));
            }
        }
        return lessons;
    }

    /** Writes the lesson to a file that is not taken yet, and returns that file. */
    public Path add(Lesson lesson) throws FileProblem {
        for (int number = 1; ; number++) {
            Path file = folder.prepare(FOLDER + "/lesson-%03d.json".formatted(number));
            if (!Files.exists(file)) {
                LessonFile.write(lesson, file);
                return file;
            }
        }
    }

    public void delete(Path file) throws FileProblem {
        AtomicFileWriter.delete(file);
    }

    private List<Path> files(Consumer<Message> problems) {
        Path directory = folder.path().resolve(FOLDER).toAbsolutePath();
        try {
            return ProductFileType.LESSON.filesIn(directory);
        } catch (FileProblem problem) {
            problems.accept(problem.in(directory).reason());
            return List.of();
        }
    }
}

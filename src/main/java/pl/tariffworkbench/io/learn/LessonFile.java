package pl.tariffworkbench.io.learn;

import java.nio.file.Path;
import pl.tariffworkbench.analysis.learn.Lesson;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.file.AtomicFileWriter;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.json.JsonBuilder;
import pl.tariffworkbench.io.json.JsonObject;
import pl.tariffworkbench.io.json.JsonReader;
import pl.tariffworkbench.io.json.JsonRecords;
import pl.tariffworkbench.io.json.JsonWriter;

/** Opens and saves a lesson. */
public final class LessonFile {
    private static final int FORMAT = 1;

    private LessonFile() {}

    public static Lesson read(Path file) throws FileProblem {
        return JsonReader.read(file, LessonFile::fromJson);
    }

    public static void write(Lesson lesson, Path file) throws FileProblem {
        Value json = JsonBuilder.document(FORMAT)
                .putAll(JsonRecords.write(LessonJson.of(lesson)))
                .build();
        AtomicFileWriter.writeText(file, JsonWriter.document(json));
    }

    static Lesson fromJson(Value json) throws FileProblem {
        return LessonReader.read(JsonObject.document(json, FORMAT));
    }
}

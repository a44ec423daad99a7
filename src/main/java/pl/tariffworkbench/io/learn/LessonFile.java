package pl.tariffworkbench.io.learn;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import pl.tariffworkbench.analysis.learn.Lesson;
import pl.tariffworkbench.analysis.learn.LessonVariant;
import pl.tariffworkbench.analysis.learn.LiveInputs;
import pl.tariffworkbench.analysis.learn.StepId;
import pl.tariffworkbench.domain.value.LocalText;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.cases.CaseFile;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.file.SafeFile;
import pl.tariffworkbench.io.json.JsonBuilder;
import pl.tariffworkbench.io.json.JsonObject;
import pl.tariffworkbench.io.json.JsonReader;
import pl.tariffworkbench.io.json.JsonWriter;

/** Opens and saves a lesson. */
public final class LessonFile {
    private static final int FORMAT = 1;

    private LessonFile() {}

    public static Lesson read(Path file) throws FileProblem {
        try {
            return fromJson(JsonReader.read(file));
        } catch (FileProblem e) {
            throw e.in(file);
        }
    }

    public static void write(Lesson lesson, Path file) throws FileProblem {
        SafeFile.writeText(file, JsonWriter.document(toJson(lesson)));
    }

    static Lesson fromJson(Value json) throws FileProblem {
        return new LessonReader(JsonObject.document(json, FORMAT)).lesson();
    }

    private static Value toJson(Lesson lesson) {
        JsonBuilder names = new JsonBuilder();
        lesson.names().forEach(names::put);
        List<Map.Entry<StepId, LocalText>> notes = lesson.notes().entrySet().stream()
                .filter(note -> note.getKey().isOfItem())
                .toList();
        return new JsonBuilder()
                .put("format", Value.of(FORMAT))
                .put("title", lesson.title())
                .put("story", lesson.notes().get(StepId.STORY))
                .put("case", CaseFile.toJson(lesson.document()))
                .put("names", names.build())
                .put("picture", lesson.picture().code())
                .putList("inputs", lesson.inputs(), LessonFile::toJson)
                .putList("variants", lesson.variants(), LessonFile::toJson)
                .putList("notes", notes, LessonFile::toJson)
                .put("skip", lesson.skipped().isEmpty() ? null : toJson(lesson.skipped()))
                .put("conclusion", lesson.notes().get(StepId.CONCLUSION))
                .put(
                        "practice",
                        lesson.practice() == null ? null : lesson.practice().code())
                .build();
    }

    /** The names of the steps, by item. */
    private static Value toJson(Set<StepId> skipped) {
        Map<String, List<Value>> byItem = new LinkedHashMap<>();
        skipped.stream()
                .filter(StepId::isOfItem)
                .forEach(step -> byItem.computeIfAbsent(step.item(), first -> new ArrayList<>())
                        .add(Value.of(step.name())));

        JsonBuilder json = new JsonBuilder();
        byItem.forEach((item, names) -> json.put(item, Value.of(names)));
        return json.build();
    }

    private static Value toJson(LiveInputs inputs) {
        return new JsonBuilder()
                .putList("items", inputs.items(), Value::of)
                .putList("fields", inputs.fields(), Value::of)
                .build();
    }

    private static Value toJson(LessonVariant variant) {
        return new JsonBuilder()
                .put("title", variant.title())
                .put("set", new Value.Entries(new LinkedHashMap<>(variant.changes())))
                .build();
    }

    private static Value toJson(Map.Entry<StepId, LocalText> note) {
        return new JsonBuilder()
                .put("item", note.getKey().item())
                .put("step", note.getKey().name())
                .put("text", note.getValue())
                .build();
    }
}

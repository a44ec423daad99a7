package pl.tariffworkbench.io.learn;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.analysis.learn.EditableFields;
import pl.tariffworkbench.analysis.learn.ExerciseTopic;
import pl.tariffworkbench.analysis.learn.Lesson;
import pl.tariffworkbench.analysis.learn.PictureKind;
import pl.tariffworkbench.analysis.learn.StepId;
import pl.tariffworkbench.domain.value.LocalText;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.cases.CaseFile;

/**
 * A lesson as its file holds it.
 *
 * @param skip the names of the steps that are not taught, by item; null leaves the field out
 */
record LessonJson(
        LocalText title,
        @Nullable LocalText story,
        @JsonProperty("case") Value.Entries document,
        Map<String, LocalText> names,
        @Nullable PictureKind picture,
        List<EditableFields> inputs,
        List<Variant> variants,
        List<Note> notes,
        @Nullable Map<String, List<String>> skip,
        @Nullable LocalText conclusion,
        @Nullable ExerciseTopic practice) {

    record Variant(LocalText title, Map<String, Value.Entries> set) {}

    record Note(String item, String step, LocalText text) {}

    static LessonJson of(Lesson lesson) {
        List<Note> notes = lesson.notes().entrySet().stream()
                .filter(note -> note.getKey().isOfItem())
                .map(note -> new Note(note.getKey().item(), note.getKey().name(), note.getValue()))
                .toList();
        Map<String, List<String>> skip = lesson.skipped().stream()
                .filter(StepId::isOfItem)
                .collect(Collectors.groupingBy(
                        StepId::item, LinkedHashMap::new, Collectors.mapping(StepId::name, Collectors.toList())));
        return new LessonJson(
                lesson.title(),
                lesson.notes().get(StepId.STORY),
                CaseFile.toJson(lesson.document()),
                lesson.names(),
                lesson.picture(),
                lesson.inputs(),
                lesson.variants().stream()
                        .map(variant -> new Variant(variant.title(), variant.changes()))
                        .toList(),
                notes,
                skip.isEmpty() ? null : skip,
                lesson.notes().get(StepId.CONCLUSION),
                lesson.practice());
    }
}

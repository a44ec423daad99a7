package pl.tariffworkbench.io.learn;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.analysis.learn.ExerciseTopic;
import pl.tariffworkbench.analysis.learn.Lesson;
import pl.tariffworkbench.analysis.learn.LessonEditableFields;
import pl.tariffworkbench.analysis.learn.LessonStepId;
import pl.tariffworkbench.analysis.learn.PictureKind;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.cases.CaseFile;

/**
 * A lesson as its file holds it.
 *
 * @param skip the names of the steps that are not taught, by item; null leaves the field out
 */
record LessonJson(
        BilingualText title,
        @Nullable BilingualText story,
        @JsonProperty("case") Value.Entries document,
        Map<String, BilingualText> names,
        @Nullable PictureKind picture,
        List<LessonEditableFields> inputs,
        List<Variant> variants,
        List<Note> notes,
        @Nullable Map<String, List<String>> skip,
        @Nullable BilingualText conclusion,
        @Nullable ExerciseTopic practice) {

    record Variant(BilingualText title, Map<String, Value.Entries> set) {}

    record Note(String item, String step, BilingualText text) {}

    static LessonJson of(Lesson lesson) {
        List<Note> notes = lesson.notes().entrySet().stream()
                .filter(note -> note.getKey().isOfItem())
                .map(note -> new Note(note.getKey().item(), note.getKey().name(), note.getValue()))
                .toList();
        Map<String, List<String>> skip = lesson.skipped().stream()
                .filter(LessonStepId::isOfItem)
                .collect(Collectors.groupingBy(
                        LessonStepId::item,
                        LinkedHashMap::new,
                        Collectors.mapping(LessonStepId::name, Collectors.toList())));
        return new LessonJson(
                lesson.title(),
                lesson.notes().get(LessonStepId.STORY),
                CaseFile.toJson(lesson.document()),
                lesson.names(),
                lesson.picture(),
                lesson.inputs(),
                lesson.variants().stream()
                        .map(variant -> new Variant(variant.title(), variant.changes()))
                        .toList(),
                notes,
                skip.isEmpty() ? null : skip,
                lesson.notes().get(LessonStepId.CONCLUSION),
                lesson.practice());
    }
}

package pl.tariffworkbench.io.learn;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import pl.tariffworkbench.analysis.AllRules;
import pl.tariffworkbench.analysis.learn.Lesson;
import pl.tariffworkbench.analysis.learn.LessonEditableFields;
import pl.tariffworkbench.analysis.learn.LessonStepId;
import pl.tariffworkbench.analysis.learn.LessonVariant;
import pl.tariffworkbench.analysis.learn.PictureKind;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.domain.rule.RuleRegistry;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.LenientNameMatcher;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.cases.CaseFile;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.json.JsonObject;
import pl.tariffworkbench.io.json.JsonRecords;

/** Reads a lesson strictly: whatever names an item or a field must name one that is there. */
final class LessonReader {
    private final JsonObject root;
    private final Case document;

    /** The built-in rules, and any that the lesson's own versions define. */
    private final RuleRegistry rules;

    private LessonReader(JsonObject root, Case document) {
        this.root = root;
        this.document = document;
        this.rules = new Calculator(AllRules.registry(), new TariffLibrary(document.tariffs())).rules();
    }

    static Lesson read(JsonObject root) throws FileProblem {
        if (root.has("items")) {
            throw new FileProblem(Message.of("learn.file.isCase"));
        }
        LessonJson stored = JsonRecords.read(root, LessonJson.class);
        return new LessonReader(root, readCase(stored.document(), root)).lesson(stored);
    }

    private static Case readCase(Value json, JsonObject root) throws FileProblem {
        Case document;
        try {
            document = CaseFile.fromJson(json);
        } catch (FileProblem problem) {
            // A case of a newer format must stay recognisable as such, so that its file is left alone.
            throw JsonObject.isOfNewerFormat(problem) ? problem : root.problem("case", problem.reason());
        }
        if (document.items().isEmpty() || document.items().size() > Lesson.MOST_ITEMS) {
            throw root.problem(
                    "case", Message.of("learn.file.itemCount", document.items().size(), Lesson.MOST_ITEMS));
        }
        Set<String> ids = new HashSet<>();
        for (Item item : document.items()) {
            if (item.id().isEmpty() || !ids.add(item.id())) {
                throw root.problem("case", Message.of("learn.file.sameId", item.id()));
            }
        }
        return document;
    }

    private Lesson lesson(LessonJson stored) throws FileProblem {
        for (String id : stored.names().keySet()) {
            item(id, "names." + id);
        }
        for (int i = 0; i < stored.inputs().size(); i++) {
            checkForm(stored.inputs().get(i), pathOf("inputs", i));
        }
        return new Lesson(
                title(stored.title(), "title"),
                document,
                stored.names(),
                Objects.requireNonNullElse(stored.picture(), PictureKind.COSTS),
                stored.inputs(),
                variants(stored.variants()),
                notes(stored),
                stored.practice(),
                skipped(Objects.requireNonNullElse(stored.skip(), Map.of())));
    }

    private void checkForm(LessonEditableFields form, String path) throws FileProblem {
        if (form.items().isEmpty() || form.fields().isEmpty()) {
            throw root.problem(path + (form.items().isEmpty() ? "items" : "fields"), Message.of("core.input.missing"));
        }
        for (String id : form.items()) {
            checkFields(item(id, path + "items"), form.fields(), path + "fields");
        }
    }

    private List<LessonVariant> variants(List<LessonJson.Variant> stored) throws FileProblem {
        List<LessonVariant> variants = new ArrayList<>();
        for (LessonJson.Variant variant : stored) {
            String path = pathOf("variants", variants.size());
            for (Map.Entry<String, Value.Entries> change : variant.set().entrySet()) {
                String changePath = path + "set." + change.getKey();
                checkFields(
                        item(change.getKey(), changePath),
                        change.getValue().byName().keySet(),
                        changePath);
            }
            variants.add(new LessonVariant(title(variant.title(), path + "title"), variant.set()));
        }
        return variants;
    }

    private Map<LessonStepId, BilingualText> notes(LessonJson stored) throws FileProblem {
        Map<LessonStepId, BilingualText> notes = new LinkedHashMap<>();
        Optional.ofNullable(stored.story()).ifPresent(story -> notes.put(LessonStepId.STORY, story));
        for (int i = 0; i < stored.notes().size(); i++) {
            LessonJson.Note note = stored.notes().get(i);
            String path = pathOf("notes", i);
            LessonStepId step = new LessonStepId(
                    item(note.item(), path + "item").id(), note.step().strip());
            if (notes.put(step, note.text()) != null) {
                throw root.problem(path + "step", Message.of("core.input.givenTwice"));
            }
        }
        Optional.ofNullable(stored.conclusion())
                .ifPresent(conclusion -> notes.put(LessonStepId.CONCLUSION, conclusion));
        return notes;
    }

    private Set<LessonStepId> skipped(Map<String, List<String>> byItem) throws FileProblem {
        Set<LessonStepId> skipped = new LinkedHashSet<>();
        for (Map.Entry<String, List<String>> steps : byItem.entrySet()) {
            Item item = item(steps.getKey(), "skip." + steps.getKey());
            steps.getValue().forEach(name -> skipped.add(new LessonStepId(item.id(), name.strip())));
        }
        return skipped;
    }

    private Item item(String id, String path) throws FileProblem {
        List<String> ids = document.items().stream().map(Item::id).toList();
        if (!ids.contains(id)) {
            throw root.problem(path, Message.of("learn.file.noSuchItem", id, ids));
        }
        return document.items().get(ids.indexOf(id));
    }

    /**
     * Checks that the item's rule has the named fields. An unknown rule passes here, and is refused when the item is
     * settled.
     */
    private void checkFields(Item item, Collection<String> names, String path) throws FileProblem {
        Optional<Rule> rule = rules.find(item.rule());
        if (rule.isEmpty()) {
            return;
        }
        List<String> known = rule.get().fields().stream().map(Field::name).toList();
        for (String name : names) {
            if (!known.contains(name)) {
                throw root.problem(
                        path, Message.of("core.input.unknownField", name, LenientNameMatcher.advice(name, known)));
            }
        }
    }

    private BilingualText title(BilingualText title, String path) throws FileProblem {
        if (title.english().isBlank() || title.polish().isBlank()) {
            throw root.problem(path, Message.of("core.input.missing"));
        }
        return title;
    }

    /** The start of the path of a field in a list's row, such as {@code notes[1].} for index 0. */
    private static String pathOf(String list, int index) {
        return list + "[" + (index + 1) + "].";
    }
}

package pl.tariffworkbench.io.learn;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import pl.tariffworkbench.analysis.AllRules;
import pl.tariffworkbench.analysis.learn.Lesson;
import pl.tariffworkbench.analysis.learn.LessonVariant;
import pl.tariffworkbench.analysis.learn.LiveInputs;
import pl.tariffworkbench.analysis.learn.PictureKind;
import pl.tariffworkbench.analysis.learn.StepId;
import pl.tariffworkbench.analysis.learn.Topic;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.domain.rule.RuleBook;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.value.LocalText;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Spelling;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.cases.CaseFile;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.json.JsonObject;

/** Reads a lesson strictly: whatever names an item or a field must name one that is there. */
final class LessonReader {
    private final JsonObject root;
    private final Map<String, Item> items = new LinkedHashMap<>();

    /** With any rules that the lesson's own versions define, once its case is read. */
    private RuleBook rules = AllRules.book();

    LessonReader(JsonObject root) {
        this.root = root;
    }

    Lesson lesson() throws FileProblem {
        if (root.entries().find("items").isPresent()) {
            throw new FileProblem(Message.of("learn.file.isCase"));
        }
        root.allowOnly(
                "format",
                "title",
                "story",
                "case",
                "names",
                "picture",
                "inputs",
                "variants",
                "notes",
                "skip",
                "conclusion",
                "practice");
        return new Lesson(
                title(root),
                document(),
                names(),
                root.findConstant("picture", PictureKind.class).orElse(PictureKind.COSTS),
                inputs(),
                variants(),
                notes(),
                root.findConstant("practice", Topic.class).orElse(null),
                skipped());
    }

    private Case document() throws FileProblem {
        Value json = root.object("case").entries();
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
        for (Item item : document.items()) {
            if (item.id().isEmpty() || items.put(item.id(), item) != null) {
                throw root.problem("case", Message.of("learn.file.sameId", item.id()));
            }
        }
        rules = new Calculator(rules, new TariffLibrary(document.tariffs())).rules();
        return document;
    }

    private Map<String, LocalText> names() throws FileProblem {
        Map<String, LocalText> names = new LinkedHashMap<>();
        Optional<JsonObject> given = root.findObject("names");
        if (given.isPresent()) {
            for (String id : given.get().entries().byName().keySet()) {
                names.put(item(id, given.get(), id).id(), given.get().localText(id));
            }
        }
        return names;
    }

    private List<LiveInputs> inputs() throws FileProblem {
        List<LiveInputs> all = new ArrayList<>();
        for (JsonObject form : root.objects("inputs")) {
            form.allowOnly("items", "fields");
            LiveInputs inputs = new LiveInputs(nonEmpty(form, "items"), nonEmpty(form, "fields"));
            for (String id : inputs.items()) {
                checkFields(item(id, form, "items"), inputs.fields(), form, "fields");
            }
            all.add(inputs);
        }
        return all;
    }

    private List<LessonVariant> variants() throws FileProblem {
        List<LessonVariant> variants = new ArrayList<>();
        for (JsonObject variant : root.objects("variants")) {
            variant.allowOnly("title", "set");
            JsonObject set = variant.object("set");
            Map<String, Value.Entries> changes = new LinkedHashMap<>();
            for (String id : set.entries().byName().keySet()) {
                Value.Entries values = set.object(id).entries();
                checkFields(item(id, set, id), values.byName().keySet(), set, id);
                changes.put(id, values);
            }
            variants.add(new LessonVariant(title(variant), changes));
        }
        return variants;
    }

    private Map<StepId, LocalText> notes() throws FileProblem {
        Map<StepId, LocalText> notes = new LinkedHashMap<>();
        root.findLocalText("story").ifPresent(story -> notes.put(StepId.STORY, story));
        for (JsonObject note : root.objects("notes")) {
            note.allowOnly("item", "step", "text");
            StepId step = new StepId(
                    item(note.text("item"), note, "item").id(),
                    note.text("step").strip());
            if (notes.put(step, note.localText("text")) != null) {
                throw note.problem("step", Message.of("core.input.givenTwice"));
            }
        }
        root.findLocalText("conclusion").ifPresent(conclusion -> notes.put(StepId.CONCLUSION, conclusion));
        return notes;
    }

    private Set<StepId> skipped() throws FileProblem {
        Set<StepId> skipped = new LinkedHashSet<>();
        Optional<JsonObject> byItem = root.findObject("skip");
        if (byItem.isPresent()) {
            for (String id : byItem.get().entries().byName().keySet()) {
                Item item = item(id, byItem.get(), id);
                byItem.get().texts(id).forEach(name -> skipped.add(new StepId(item.id(), name.strip())));
            }
        }
        return skipped;
    }

    private Item item(String id, JsonObject owner, String field) throws FileProblem {
        Item item = items.get(id);
        if (item == null) {
            throw owner.problem(field, Message.of("learn.file.noSuchItem", id, List.copyOf(items.keySet())));
        }
        return item;
    }

    /** An unknown rule is the engine's to refuse, as in any case. */
    private void checkFields(Item item, Collection<String> names, JsonObject owner, String field) throws FileProblem {
        Optional<Rule> rule = rules.find(item.rule());
        if (rule.isEmpty()) {
            return;
        }
        List<String> known = rule.get().fields().stream().map(Field::name).toList();
        for (String name : names) {
            if (!known.contains(name)) {
                throw owner.problem(field, Message.of("core.input.unknownField", name, Spelling.advice(name, known)));
            }
        }
    }

    private static LocalText title(JsonObject owner) throws FileProblem {
        LocalText title = owner.localText("title");
        if (title.english().isBlank() || title.polish().isBlank()) {
            throw owner.problem("title", Message.of("core.input.missing"));
        }
        return title;
    }

    private static List<String> nonEmpty(JsonObject owner, String field) throws FileProblem {
        List<String> names = owner.texts(field);
        if (names.isEmpty()) {
            throw owner.problem(field, Message.of("core.input.missing"));
        }
        return names;
    }
}

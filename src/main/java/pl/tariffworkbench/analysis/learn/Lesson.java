package pl.tariffworkbench.analysis.learn;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.OfferLetterDetails;
import pl.tariffworkbench.domain.cases.VersionsEmbeddedInCase;
import pl.tariffworkbench.domain.value.BilingualText;

/**
 * A case with notes for teaching it. Its steps are not stored: they are built from the working, so they follow the
 * inputs.
 *
 * @param names what to call the items, by their ids
 * @param inputs the fields that the trainer may edit; if there are none, every field of the current item
 * @param notes texts with placeholders, by step, including the story and the conclusion
 * @param practice the topic of the exercises that go with the lesson
 * @param skipped the steps of the working that are not taught
 */
public record Lesson(
        BilingualText title,
        Case document,
        Map<String, BilingualText> names,
        PictureKind picture,
        List<LessonEditableFields> inputs,
        List<LessonVariant> variants,
        Map<LessonStepId, BilingualText> notes,
        @Nullable ExerciseTopic practice,
        Set<LessonStepId> skipped) {

    /** The limit on items, since a picture cannot show more and trainees cannot follow more. */
    public static final int MOST_ITEMS = 12;

    public Lesson {
        names = Collections.unmodifiableMap(new LinkedHashMap<>(names));
        inputs = List.copyOf(inputs);
        variants = List.copyOf(variants);
        notes = Collections.unmodifiableMap(new LinkedHashMap<>(notes));
        skipped = Collections.unmodifiableSet(new LinkedHashSet<>(skipped));
    }

    /** A lesson with no notes yet. The items are numbered afresh, since notes find them by id. */
    public static Lesson of(BilingualText title, Case document, PictureKind picture) {
        List<Item> numbered = new ArrayList<>();
        for (Item item : document.items()) {
            numbered.add(item.withId(String.valueOf(numbered.size() + 1)).withExpect(null));
        }
        // Lessons are shared, so the customer and the offer's details are removed.
        Case anonymous =
                document.withItems(numbered).withTitle("").withCustomer("").withQuote(OfferLetterDetails.NONE);
        return new Lesson(title, anonymous, Map.of(), picture, List.of(), List.of(), Map.of(), null, Set.of());
    }

    public List<Item> items() {
        return document.items();
    }

    public Optional<BilingualText> noteOn(LessonStepId step) {
        return Optional.ofNullable(notes.get(step));
    }

    /** A note that is blank in both languages is removed. */
    public Lesson withNote(LessonStepId step, BilingualText note) {
        Map<LessonStepId, BilingualText> changed = new LinkedHashMap<>(notes);
        if (note.english().isBlank() && note.polish().isBlank()) {
            changed.remove(step);
        } else {
            changed.put(step, note);
        }
        return new Lesson(title, document, names, picture, inputs, variants, changed, practice, skipped);
    }

    public Lesson withTitle(BilingualText newTitle) {
        return new Lesson(newTitle, document, names, picture, inputs, variants, notes, practice, skipped);
    }

    public Lesson withPicture(PictureKind newPicture) {
        return new Lesson(title, document, names, newPicture, inputs, variants, notes, practice, skipped);
    }

    /** Includes steps in the lesson, or skips them. */
    public Lesson withTaught(Set<LessonStepId> steps, boolean taught) {
        Set<LessonStepId> changed = new LinkedHashSet<>(skipped);
        if (taught) {
            changed.removeAll(steps);
        } else {
            changed.addAll(steps);
        }
        return new Lesson(title, document, names, picture, inputs, variants, notes, practice, changed);
    }

    public Lesson withDocument(Case newDocument) {
        return withExample(newDocument, inputs, variants);
    }

    /** The same title, notes and steps for another case. */
    public Lesson withExample(Case newDocument, List<LessonEditableFields> newInputs, List<LessonVariant> newVariants) {
        return new Lesson(title, newDocument, names, picture, newInputs, newVariants, notes, practice, skipped);
    }

    /** The calculator, with any versions that are embedded in the lesson added to its library. */
    public Calculator calculatorOver(Calculator general) {
        return document.tariffs().isEmpty()
                ? general
                : general.withLibrary(VersionsEmbeddedInCase.over(general.library(), document));
    }

    /** The story and the conclusion are always taught. */
    public boolean teaches(LessonStepId step) {
        return !step.isOfItem() || !skipped.contains(step);
    }
}

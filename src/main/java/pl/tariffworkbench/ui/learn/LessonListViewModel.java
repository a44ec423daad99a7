package pl.tariffworkbench.ui.learn;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import pl.tariffworkbench.analysis.learn.CalculatedLesson;
import pl.tariffworkbench.analysis.learn.Lesson;
import pl.tariffworkbench.analysis.learn.LessonStepId;
import pl.tariffworkbench.analysis.learn.PictureKind;
import pl.tariffworkbench.analysis.learn.picture.Picture;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.WhatIfStudy;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.io.learn.LessonFile;
import pl.tariffworkbench.io.learn.OwnLessonStore;
import pl.tariffworkbench.io.learn.ShippedLessonsAndGlossary;
import pl.tariffworkbench.text.Language;
import pl.tariffworkbench.ui.services.Desktop;
import pl.tariffworkbench.ui.services.Dialogs;
import pl.tariffworkbench.ui.services.FileType;
import pl.tariffworkbench.ui.state.Workbench;

/** The list of lessons, with the commands that create, edit and delete the user's own. Each change is saved at once. */
final class LessonListViewModel {

    private final Workbench workbench;
    private final Desktop desktop;
    private final Dialogs dialogs;
    private final OwnLessonStore own;
    private final ObservableList<LessonListRow> entries = FXCollections.observableArrayList();
    private final ObjectProperty<LessonListRow> current;
    private final LessonViewModel lesson;
    private final LessonVersionViewModel version;
    private final ObjectProperty<Optional<LessonStepId>> editedNote = new SimpleObjectProperty<>(Optional.empty());
    private final StringProperty draft = new SimpleStringProperty("");
    private Language draftLanguage = Language.ENGLISH;

    LessonListViewModel(Workbench workbench) {
        this.workbench = workbench;
        this.desktop = workbench.desktop();
        this.dialogs = desktop.dialogs();
        this.own = new OwnLessonStore(desktop.folder());
        ShippedLessonsAndGlossary.lessons()
                .forEach(shipped -> entries.add(new LessonListRow(shipped, entries.size() + 1, Optional.empty())));
        own.load(workbench.warnings()).forEach((file, found) -> entries.add(LessonListRow.own(found, file)));
        current = new SimpleObjectProperty<>(entries.get(0));
        lesson = new LessonViewModel(workbench, entries.get(0).lesson());
        version = new LessonVersionViewModel(workbench, lesson, entries.get(0).lesson());
    }

    ObservableList<LessonListRow> entries() {
        return entries;
    }

    ObservableValue<LessonListRow> current() {
        return current;
    }

    /** The selected lesson as it is stored, not as moved to another version. */
    Lesson currentLesson() {
        return current.get().lesson();
    }

    LessonViewModel lesson() {
        return lesson;
    }

    LessonVersionViewModel version() {
        return version;
    }

    /** The step whose note is being written. */
    ObservableValue<Optional<LessonStepId>> editedNote() {
        return editedNote;
    }

    boolean isEditingNote() {
        return editedNote.get().isPresent();
    }

    StringProperty draft() {
        return draft;
    }

    void open(LessonListRow chosen) {
        boolean same = chosen.equals(current.get());
        if (saveNote() && !same) {
            current.set(chosen);
            version.open(chosen.lesson());
        }
    }

    /** Opens the next lesson (1) or the previous one (-1). */
    void move(int by) {
        int index = entries.indexOf(current.get()) + by;
        if (index >= 0 && index < entries.size()) {
            open(entries.get(index));
        }
    }

    /** Goes to the next step or, after the last one, to the next lesson. */
    void advance() {
        if (!lesson.next()) {
            move(1);
        }
    }

    void makeFromOpenCase() {
        Case document = workbench.openCase().get();
        List<Item> all = document.items();
        if (all.isEmpty()) {
            dialogs.showProblem(Message.of("learn.fromCase.empty"));
            return;
        }
        int first = Math.max(0, Math.min(workbench.openCase().selected().get(), all.size() - Lesson.MOST_ITEMS));
        // Lessons are shared, so what-if studies are dropped: they could carry draft versions that the user does not
        // see.
        List<Item> taken = all.stream()
                .skip(first)
                .limit(Lesson.MOST_ITEMS)
                .map(item -> item.withStudy(WhatIfStudy.NONE))
                .toList();
        Message partTaken = Message.of("learn.fromCase.part", taken.size(), first + 1, first + taken.size());
        askTitle(workbench.openCase().name()).ifPresent(title -> {
            Case example = workbench.versions().forSaving(document.withItems(taken));
            Lesson plain = Lesson.of(BilingualText.verbatim(title), example, PictureKind.COSTS);
            Calculator calculator = workbench.calculator();
            Message working = Message.of("learn.calculating");
            desktop.jobs().start(working, progress -> withBestPicture(plain, calculator), made -> {
                if (add(made) && taken.size() < all.size()) {
                    dialogs.showInformation(Message.of("learn.menu.fromCase"), partTaken);
                }
            });
        });
    }

    void openFile() {
        desktop.files().toOpen(FileType.LESSON).ifPresent(this::openFile);
    }

    void openFile(Path file) {
        Message title = Message.of("shell.status.opening", String.valueOf(file.getFileName()));
        desktop.jobs().start(title, progress -> LessonFile.read(file), this::openOrAdd);
    }

    private void openOrAdd(Lesson read) {
        entries.stream()
                .filter(known -> known.lesson().equals(read))
                .findFirst()
                .ifPresentOrElse(this::open, () -> add(read));
    }

    void share() {
        if (saveNote()) {
            Lesson shared = currentLesson();
            String title = workbench.texts().of(shared.title());
            desktop.export(FileType.LESSON, title, (target, progress) -> LessonFile.write(shared, target));
        }
    }

    void keepInputs() {
        store(lesson.withPresentInputs());
    }

    void rename() {
        Lesson now = currentLesson();
        Language language = workbench.texts().language();
        askTitle(now.title()).ifPresent(title -> store(now.withTitle(reworded(now.title(), title, language))));
    }

    void choosePicture(PictureKind kind) {
        store(currentLesson().withPicture(kind));
    }

    /** Includes steps in the lesson, or skips them. */
    void teach(Set<LessonStepId> steps, boolean taught) {
        store(currentLesson().withTaught(steps, taught));
    }

    void delete() {
        LessonListRow deleted = current.get();
        Message question = Message.of("learn.delete.question", deleted.lesson().title());
        boolean confirmed = deleted.file().isPresent()
                && dialogs.confirm(question, Message.of("learn.delete.detail"), Message.of("learn.delete.yes"));
        if (confirmed && dialogs.attempt(() -> own.delete(deleted.file().get()))) {
            dropNote();
            move(-1);
            entries.remove(deleted);
        }
    }

    /** Opens the note of the step in view, with its placeholders as they are written. */
    void editNote() {
        LessonStepId step = lesson.slide().getValue().step().id();
        if (saveNote()) {
            draftLanguage = workbench.texts().language();
            draft.set(workbench.texts().of(noteOn(step)));
            editedNote.set(Optional.of(step));
        }
    }

    /** False if the note could not be saved. It then stays open for editing. */
    boolean saveNote() {
        if (!isEditingNote()) {
            return true;
        }
        LessonStepId step = editedNote.get().get();
        BilingualText note = reworded(noteOn(step), draft.get().strip(), draftLanguage);
        boolean saved = store(currentLesson().withNote(step, note));
        if (saved) {
            dropNote();
        }
        return saved;
    }

    void dropNote() {
        editedNote.set(Optional.empty());
    }

    private BilingualText noteOn(LessonStepId step) {
        return currentLesson().noteOn(step).orElse(BilingualText.verbatim(""));
    }

    /** Replaces the text in one language if it has a translation, and otherwise in both. */
    private static BilingualText reworded(BilingualText old, String words, Language language) {
        if (words.isEmpty() || old.english().equals(old.polish())) {
            return BilingualText.verbatim(words);
        }
        return language == Language.POLISH
                ? new BilingualText(old.english(), words)
                : new BilingualText(words, old.polish());
    }

    private static Lesson withBestPicture(Lesson lesson, Calculator calculator) {
        List<PictureKind> kinds = Picture.kindsFor(CalculatedLesson.of(lesson, lesson.items(), calculator));
        return kinds.isEmpty() ? lesson : lesson.withPicture(kinds.get(0));
    }

    private Optional<String> askTitle(Phrase suggested) {
        String suggestion = workbench.texts().of(suggested);
        return dialogs.askText(Message.of("learn.title.question"), suggestion)
                .map(title -> title.isBlank() ? suggestion : title.strip());
    }

    private boolean add(Lesson added) {
        return dialogs.attempt(() -> {
            LessonListRow entry = LessonListRow.own(added, own.add(added));
            entries.add(entry);
            open(entry);
        });
    }

    /** Saves a changed lesson. A shipped one is never overwritten: its first change creates the user's own copy. */
    private boolean store(Lesson changed) {
        LessonListRow before = current.get();
        if (changed.equals(before.lesson())) {
            return true;
        }
        return dialogs.attempt(() -> {
            LessonListRow after;
            if (before.file().isPresent()) {
                LessonFile.write(changed, before.file().get());
                after = LessonListRow.own(changed, before.file().get());
                entries.set(entries.indexOf(before), after);
            } else {
                after = LessonListRow.own(changed, own.add(changed));
                entries.add(after);
            }
            current.set(after);
            version.revise(changed);
            desktop.jobs().announce(Message.of("learn.saved", changed.title()));
        });
    }
}

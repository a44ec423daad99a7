package pl.tariffworkbench.ui.state;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableBooleanValue;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.analysis.offer.OfferRevisionTracker;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;

/** The case in the window. Every screen edits it directly, so what is on screen is what is saved. */
public final class OpenCase {

    private final UndoHistory<Case> history;
    private final ObjectProperty<Optional<Case>> saved;
    private final ObjectProperty<Optional<Path>> file = new SimpleObjectProperty<>(Optional.empty());
    private final IntegerProperty selected = new SimpleIntegerProperty();
    private final ChangeSignal replacements = new ChangeSignal();
    private final BooleanBinding modified;
    private final ObservableValue<Message> title;

    public OpenCase(Case initial) {
        history = new UndoHistory<>(initial, OfferRevisionTracker::follow);
        saved = new SimpleObjectProperty<>(Optional.of(initial));
        modified = Bindings.createBooleanBinding(
                () -> !saved.get()
                        .map(Case::withRecommendedOpen)
                        .equals(Optional.of(history.get().withRecommendedOpen())),
                history.value(),
                saved);
        title = Bindings.createObjectBinding(
                () -> Message.of(modified.get() ? "shell.title.modified" : "core.itself", name()),
                history.value(),
                file,
                modified);
    }

    public UndoHistory<Case> history() {
        return history;
    }

    public Case get() {
        return history.get();
    }

    public ObservableValue<Case> value() {
        return history.value();
    }

    public ObservableValue<Optional<Path>> file() {
        return file;
    }

    public ObservableBooleanValue modified() {
        return modified;
    }

    /** The position of the item that the user is working on. After a deletion it may be past the end. */
    public IntegerProperty selected() {
        return selected;
    }

    public Optional<Item> selectedItem() {
        List<Item> items = get().items();
        return selected.get() >= 0 && selected.get() < items.size()
                ? Optional.of(items.get(selected.get()))
                : Optional.empty();
    }

    /** The title, or else the file's name. */
    public Phrase name() {
        if (!get().title().isBlank()) {
            return BilingualText.verbatim(get().title());
        }
        return file.get()
                .<Phrase>map(path -> BilingualText.verbatim(
                        String.valueOf(path.getFileName()).replaceFirst("\\.[^.]*$", "")))
                .orElse(Message.of("shell.untitled"));
    }

    /** The name, with a mark while there are unsaved changes. */
    public ObservableValue<Message> title() {
        return title;
    }

    /** Puts another case in the window, as saved and with nothing to undo. */
    public void replace(Case document, Optional<Path> source) {
        file.set(source);
        saved.set(Optional.of(document));
        history.reset(document);
        selected.set(0);
        replacements.fire();
    }

    /** Fires when another case has been put in the window. */
    public ObservableValue<?> replacements() {
        return replacements;
    }

    /** For a case that is in no file as it stands, such as one recovered after a crash. */
    public void markUnsaved() {
        saved.set(Optional.empty());
    }

    public void markSaved(Case document, Path destination) {
        file.set(Optional.of(destination));
        saved.set(Optional.of(document));
    }

    /** Applies a change as one undo step. */
    public void edit(UnaryOperator<Case> change) {
        history.edit(change);
    }

    /** Edits in a row with the same topic are undone together. */
    public void edit(String topic, UnaryOperator<Case> change) {
        history.edit(topic, change);
    }

    /** Edits the list of items. See {@link UndoHistory#edit(String, UnaryOperator)} for the topic. */
    public void editItems(String topic, Consumer<List<Item>> change) {
        history.edit(topic, document -> {
            List<Item> items = new ArrayList<>(document.items());
            change.accept(items);
            return document.withItems(items);
        });
    }

    /** The lowest whole number, from the count of items up, that no item has as its id. */
    public String freeId() {
        Set<String> taken = get().items().stream().map(Item::id).collect(Collectors.toSet());
        return IntStream.iterate(get().items().size() + 1, number -> number + 1)
                .mapToObj(String::valueOf)
                .filter(id -> !taken.contains(id))
                .findFirst()
                .orElseThrow();
    }
}

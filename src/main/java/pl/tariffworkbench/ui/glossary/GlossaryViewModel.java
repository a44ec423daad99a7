package pl.tariffworkbench.ui.glossary;

import java.text.Collator;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.analysis.learn.Glossary;
import pl.tariffworkbench.analysis.learn.GlossaryEntry;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.io.learn.ShippedLessonsAndGlossary;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.text.describe.LessonPlaceholderFiller;
import pl.tariffworkbench.ui.state.Workbench;

/** The glossary's search text, matching entries and selected entry. */
public final class GlossaryViewModel {
    private final Workbench workbench;
    private final Glossary glossary;
    private final StringProperty query = new SimpleStringProperty("");
    private final ObjectProperty<List<GlossaryEntry>> found = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<Optional<GlossaryEntry>> selected = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<Term.Symbolic>> symbol = new SimpleObjectProperty<>(Optional.empty());

    public GlossaryViewModel(Workbench workbench) {
        this.workbench = workbench;
        this.glossary =
                ShippedLessonsAndGlossary.glossary(workbench.calculator().library());
        query.subscribe(typed -> {
            symbol.set(Optional.empty());
            search();
            selected.set(found.get().stream().findFirst());
        });
        workbench.preferences().texts().subscribe(this::search);
    }

    StringProperty query() {
        return query;
    }

    ObservableValue<List<GlossaryEntry>> found() {
        return found;
    }

    ObservableValue<Optional<GlossaryEntry>> selected() {
        return selected;
    }

    /** The symbol of a working that the user has looked up, if any. */
    ObservableValue<Optional<Term.Symbolic>> symbol() {
        return symbol;
    }

    void select(GlossaryEntry entry) {
        selected.set(Optional.of(entry));
    }

    /** Moves the selection down the list, or up. */
    void move(int by) {
        int index = selected.get().map(found.get()::indexOf).orElse(-1) + by;
        if (index >= 0 && index < found.get().size()) {
            select(found.get().get(index));
        }
    }

    /** Selects a symbol's entry. If it has none, nothing is selected and only the symbol's own meaning is shown. */
    void explain(Term.Symbolic asked) {
        query.set("");
        selected.set(glossary.explaining(asked));
        symbol.set(Optional.of(asked));
    }

    void forgetSymbol() {
        symbol.set(Optional.empty());
    }

    String definition(GlossaryEntry entry, Texts texts) {
        return new LessonPlaceholderFiller(List.of(), workbench.calculator().library(), texts).fill(entry.definition());
    }

    private void search() {
        Texts texts = workbench.texts();
        Collator collator = Collator.getInstance(texts.language().locale());
        found.set(glossary.search(query.get(), Comparator.comparing(entry -> texts.of(entry.term()), collator)));
    }
}

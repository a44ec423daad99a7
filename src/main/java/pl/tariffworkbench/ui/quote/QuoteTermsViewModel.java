package pl.tariffworkbench.ui.quote;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableBooleanValue;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.ui.entry.NumberEntry;
import pl.tariffworkbench.ui.state.CaseTerms;
import pl.tariffworkbench.ui.state.OpenCase;
import pl.tariffworkbench.ui.state.Workbench;

/** What holds for the whole quote: its title, customer, VAT and indexation. */
final class QuoteTermsViewModel {

    private final OpenCase openCase;
    private final CaseTerms ofCase;
    private final NumberEntry indexationEntry;
    private final BooleanProperty canIndex = new SimpleBooleanProperty(true);

    /** Kept here as well, since a quote within one year has no change of rates to remember it by. */
    private Indexation indexation = Indexation.NONE;

    QuoteTermsViewModel(Workbench workbench) {
        openCase = workbench.openCase();
        ofCase = new CaseTerms(workbench);
        indexationEntry = new NumberEntry(workbench.preferences().texts(), this::indexationTyped);
        openCase.value().subscribe(this::follow);
    }

    CaseTerms ofCase() {
        return ofCase;
    }

    NumberEntry indexation() {
        return indexationEntry;
    }

    /** False where the bookings have changes of rates of their own, which an indexation would overwrite. */
    ObservableBooleanValue canIndex() {
        return canIndex;
    }

    /** Edits the items, and moves the indexation with their dates. */
    void editItems(String topic, Consumer<List<Item>> change) {
        openCase.editItems(topic, items -> {
            change.accept(items);
            if (canIndex.get()) {
                List<Item> indexed = indexation.applyTo(items);
                items.clear();
                items.addAll(indexed);
            }
        });
    }

    private void follow(Case now) {
        boolean isQuote = now.items().size() <= QuotePrice.MOST_ITEMS;
        boolean sameQuote = openCase.history().canUndo().get()
                || openCase.history().canRedo().get();
        if (isQuote && sameQuote && indexation.applyTo(now.items()).equals(now.items())) {
            canIndex.set(true);
            return;
        }
        Optional<Indexation> found = isQuote ? Indexation.foundIn(now.items()) : Optional.empty();
        canIndex.set(found.isPresent());
        indexation = found.orElse(Indexation.NONE);
        indexationEntry.show(
                indexation.percent().signum() == 0 ? Optional.empty() : Optional.of(Value.of(indexation.percent())));
    }

    private void indexationTyped(Optional<Value> typed) {
        if (typed.orElse(Value.of(0)) instanceof Value.Numeric percent) {
            Optional<Message> problem = Indexation.problemWith(percent.number());
            indexationEntry.object(problem);
            if (problem.isEmpty()) {
                indexation = new Indexation(percent.number());
                editItems("indexation", items -> {});
            }
        }
    }
}

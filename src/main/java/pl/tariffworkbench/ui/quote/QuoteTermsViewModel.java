package pl.tariffworkbench.ui.quote;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableBooleanValue;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.Vat;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.ui.state.NumberEntry;
import pl.tariffworkbench.ui.state.OpenCase;
import pl.tariffworkbench.ui.state.Workbench;

/** What holds for the whole quote: its title, customer, VAT and indexation. */
final class QuoteTermsViewModel {

    private final OpenCase openCase;
    private final StringProperty title = new SimpleStringProperty("");
    private final StringProperty customer = new SimpleStringProperty("");
    private final NumberEntry vat;
    private final NumberEntry indexationEntry;
    private final BooleanProperty canIndex = new SimpleBooleanProperty(true);

    /** Kept here as well, since a quote within one year has no change of rates to remember it by. */
    private Indexation indexation = Indexation.NONE;

    QuoteTermsViewModel(Workbench workbench) {
        openCase = workbench.openCase();
        vat = new NumberEntry(workbench.preferences().texts(), this::vatTyped);
        indexationEntry = new NumberEntry(workbench.preferences().texts(), this::indexationTyped);

        openCase.value().subscribe((before, now) -> follow(before, now));
        follow(Case.EMPTY, openCase.get());
        vat.show(Optional.of(Value.of(openCase.get().vat().percent())));
        title.subscribe((before, typed) -> openCase.history().edit("title", document -> document.withTitle(typed)));
        customer.subscribe(
                (before, typed) -> openCase.history().edit("customer", document -> document.withCustomer(typed)));
    }

    StringProperty title() {
        return title;
    }

    StringProperty customer() {
        return customer;
    }

    NumberEntry vat() {
        return vat;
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

    private void follow(Case before, Case now) {
        title.set(now.title());
        customer.set(now.customer());
        if (!now.vat().equals(before.vat())) {
            vat.show(Optional.of(Value.of(now.vat().percent())));
        }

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

    private void vatTyped(Optional<Value> typed) {
        if (typed.isEmpty()) {
            vat.object(Optional.of(Message.of("core.input.missing")));
        }
        accepted(typed, vat, Vat.RATE::problemWith)
                .ifPresent(percent -> openCase.history()
                        .edit(
                                "vat",
                                document -> document.withVat(
                                        new Vat(percent, document.vat().basis()))));
    }

    private void indexationTyped(Optional<Value> typed) {
        accepted(typed.or(() -> Optional.of(Value.of(0))), indexationEntry, Indexation::problemWith)
                .ifPresent(percent -> {
                    indexation = new Indexation(percent);
                    editItems("indexation", items -> {});
                });
    }

    private static Optional<BigDecimal> accepted(
            Optional<Value> typed, NumberEntry entry, Function<BigDecimal, Optional<Message>> check) {
        if (!(typed.orElse(null) instanceof Value.Numeric numeric)) {
            return Optional.empty();
        }
        Optional<Message> problem = check.apply(numeric.number());
        entry.object(problem);
        return problem.isPresent() ? Optional.empty() : Optional.of(numeric.number());
    }
}

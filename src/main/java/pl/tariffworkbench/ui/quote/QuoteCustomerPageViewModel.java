package pl.tariffworkbench.ui.quote;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.analysis.offer.OfferRateIndexation;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.ui.entry.NumberEntry;
import pl.tariffworkbench.ui.state.CaseDetailsViewModel;
import pl.tariffworkbench.ui.state.OpenCase;
import pl.tariffworkbench.ui.state.Workbench;

/** What holds for the whole offer: its title, customer, VAT and indexation. */
final class QuoteCustomerPageViewModel {
    private final OpenCase openCase;
    private final CaseDetailsViewModel ofCase;
    private final NumberEntry indexation;
    private boolean typing;

    QuoteCustomerPageViewModel(Workbench workbench) {
        openCase = workbench.openCase();
        ofCase = new CaseDetailsViewModel(workbench);
        indexation = new NumberEntry(workbench.preferences().texts(), this::indexationTyped);
        openCase.value()
                .map(document -> OfferRateIndexation.of(document).percent())
                .subscribe(this::showIndexation);
    }

    CaseDetailsViewModel ofCase() {
        return ofCase;
    }

    NumberEntry indexation() {
        return indexation;
    }

    /** Whether a booking has changes of rates of its own, which stand in place of the indexation. */
    ObservableValue<Boolean> hasOwnChanges() {
        return openCase.value()
                .map(document -> document.items().stream()
                        .filter(BookingItemConverter::isBooking)
                        .anyMatch(OfferRateIndexation.of(document)::isReplacedIn));
    }

    /** Edits the open option's items. An indexation that a file only implied is stated first, so that it follows them. */
    void editItems(String topic, Consumer<List<Item>> change) {
        openCase.edit(topic, document -> {
            Case stated = OfferRateIndexation.stated(document);
            List<Item> items = new ArrayList<>(stated.items());
            change.accept(items);
            return stated.withItems(items);
        });
    }

    private void indexationTyped(Optional<Value> typed) {
        if (typed.orElse(Value.of(0)) instanceof Value.Numeric percent) {
            Optional<Message> problem = OfferRateIndexation.problemWith(percent.number());
            indexation.showProblem(problem);
            if (problem.isEmpty()) {
                typing = true;
                openCase.edit("indexation", document -> OfferRateIndexation.set(document, percent.number()));
                typing = false;
            }
        }
    }

    /** A zero that is on its way to being 0.5 stays as it was typed. */
    private void showIndexation(BigDecimal percent) {
        if (!typing) {
            indexation.show(percent.signum() == 0 ? Optional.empty() : Optional.of(Value.of(percent)));
        }
    }
}

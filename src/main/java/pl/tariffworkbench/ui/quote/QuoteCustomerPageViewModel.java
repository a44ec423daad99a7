package pl.tariffworkbench.ui.quote;

import java.math.BigDecimal;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.analysis.offer.OfferRateIndexation;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.ui.entry.NumberEntry;
import pl.tariffworkbench.ui.state.CaseDetailsViewModel;
import pl.tariffworkbench.ui.state.OpenCase;
import pl.tariffworkbench.ui.state.Workbench;

/** The entries for the offer's title, customer, VAT and indexation. */
final class QuoteCustomerPageViewModel {
    private final OpenCase openCase;
    private final CaseDetailsViewModel caseDetails;
    private final NumberEntry indexation;
    private boolean typing;

    QuoteCustomerPageViewModel(Workbench workbench) {
        openCase = workbench.openCase();
        caseDetails = new CaseDetailsViewModel(workbench);
        indexation = new NumberEntry(workbench.preferences().texts(), this::indexationTyped);
        openCase.value()
                .map(document -> OfferRateIndexation.of(document).percent())
                .subscribe(this::showIndexation);
    }

    CaseDetailsViewModel caseDetails() {
        return caseDetails;
    }

    NumberEntry indexation() {
        return indexation;
    }

    /** Whether any booking has rate changes of its own, which replace the indexation. */
    ObservableValue<Boolean> hasOwnChanges() {
        return openCase.value()
                .map(document -> document.items().stream()
                        .filter(WizardBookingItemConverter::isBooking)
                        .anyMatch(OfferRateIndexation.of(document)::isReplacedIn));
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

    /** Leaves the text alone during typing, so that the "0" of "0.5" is not erased. */
    private void showIndexation(BigDecimal percent) {
        if (!typing) {
            indexation.show(percent.signum() == 0 ? Optional.empty() : Optional.of(Value.of(percent)));
        }
    }
}

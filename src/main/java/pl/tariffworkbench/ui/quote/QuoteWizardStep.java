package pl.tariffworkbench.ui.quote;

import java.util.List;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Message;

/** The steps of the wizard. */
enum QuoteWizardStep implements CodedEnum {
    CUSTOMER,
    FACILITY,
    TERM,
    QUANTITIES,
    REVIEW;

    private static final List<QuoteWizardStep> IN_ORDER = List.of(values());

    int number() {
        return IN_ORDER.indexOf(this) + 1;
    }

    /** The step that many places later, stopping at the first or the last. */
    QuoteWizardStep shifted(int places) {
        return IN_ORDER.get(Math.max(0, Math.min(IN_ORDER.size() - 1, IN_ORDER.indexOf(this) + places)));
    }

    Message label() {
        return Message.of("quote.step." + code());
    }

    Message heading() {
        return Message.of("quote.heading." + code());
    }
}

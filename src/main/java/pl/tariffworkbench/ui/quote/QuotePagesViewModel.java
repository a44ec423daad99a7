package pl.tariffworkbench.ui.quote;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.ui.quote.need.NeedViewModel;
import pl.tariffworkbench.ui.quote.send.SendViewModel;
import pl.tariffworkbench.ui.state.OpenCase;
import pl.tariffworkbench.ui.state.ScreenId;
import pl.tariffworkbench.ui.state.Workbench;

/** Which page the Quote screen shows, and what the pages hand to one another. */
final class QuotePagesViewModel {

    private final Workbench workbench;
    private final OpenCase openCase;
    private final QuoteViewModel wizard;
    private final ObjectProperty<QuotePage> page = new SimpleObjectProperty<>(QuotePage.WIZARD);
    private @Nullable NeedViewModel need;
    private @Nullable SendViewModel send;

    /** The quote's version when the need page last saw it. */
    private String quotedUnder;

    /** The quote's items as the last option from a need left them. Another option may replace them unasked. */
    private List<Item> adopted = List.of();

    QuotePagesViewModel(Workbench workbench) {
        this.workbench = workbench;
        this.openCase = workbench.openCase();
        this.wizard = new QuoteViewModel(workbench);
        this.quotedUnder = wizard.version().id();
        openCase.replacements().subscribe((before, now) -> page.set(QuotePage.WIZARD));
    }

    ObservableValue<QuotePage> page() {
        return page;
    }

    QuoteViewModel wizard() {
        return wizard;
    }

    NeedViewModel need() {
        if (need == null) {
            need = new NeedViewModel(workbench, wizard.version(), isInView(QuotePage.NEED), this::adopt);
        }
        return need;
    }

    SendViewModel send() {
        if (send == null) {
            send = new SendViewModel(workbench, isInView(QuotePage.PDF));
        }
        return send;
    }

    void showWizard() {
        page.set(QuotePage.WIZARD);
    }

    /** The need keeps its own version, unless the quote has been put under another since. */
    void showNeed() {
        NeedViewModel shown = need();
        String version = wizard.version().id();
        if (!version.equals(quotedUnder)) {
            quotedUnder = version;
            shown.chooseVersion(version);
        }
        page.set(QuotePage.NEED);
    }

    /** From any screen. */
    void showPdf() {
        if (quoteWhatIsInView()) {
            page.set(QuotePage.PDF);
            workbench.screen().set(ScreenId.QUOTE);
        }
    }

    /**
     * The need page shows a price that is not the quote's, so its chosen option is made the quote before anything is
     * sent. False if it could not be, or the user would rather not.
     */
    boolean quoteWhatIsInView() {
        return !isInView(QuotePage.NEED).getValue() || need().useChosen();
    }

    /** Writes down what the pages keep from one start to the next. */
    void remember() {
        if (need != null) {
            need.finishTyping();
        }
        if (send != null) {
            send.remember();
        }
    }

    /** Makes the bookings the quote. If it has items of the user's own, they choose what stays, or cancel (false). */
    boolean adopt(List<Item> bookings) {
        Optional<List<Item>> kept = itemsToKeep();
        kept.ifPresent(items -> {
            wizard.review(items, bookings);
            adopted = items.isEmpty() ? openCase.get().items() : List.of();
            showWizard();
        });
        return kept.isPresent();
    }

    private Optional<List<Item>> itemsToKeep() {
        List<Item> present = openCase.get().items();
        if (present.isEmpty() || present.equals(adopted)) {
            return Optional.of(List.of());
        }
        Message add = Message.of("need.adopt.add");
        return workbench
                .desktop()
                .dialogs()
                .ask(
                        Message.of("need.adopt.question"),
                        Message.of("need.adopt.detail", present.size()),
                        List.of(add, Message.of("need.adopt.replace")))
                .map(answer -> answer.equals(add) ? present : List.of());
    }

    private ObservableValue<Boolean> isInView(QuotePage wanted) {
        return workbench.screen().flatMap(screen -> page.map(shown -> screen == ScreenId.QUOTE && shown == wanted));
    }
}

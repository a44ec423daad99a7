package pl.tariffworkbench.ui.quote;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.analysis.offer.OfferStatus;
import pl.tariffworkbench.analysis.offer.ScenarioAsOfferOption;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.OfferHistory;
import pl.tariffworkbench.domain.cases.OfferOption;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.ui.files.CaseFileCommands;
import pl.tariffworkbench.ui.quote.archive.OfferArchiveViewModel;
import pl.tariffworkbench.ui.quote.earnings.StorageEarningsViewModel;
import pl.tariffworkbench.ui.quote.need.NeedSearchViewModel;
import pl.tariffworkbench.ui.quote.options.OfferOptionsViewModel;
import pl.tariffworkbench.ui.quote.send.SendOfferViewModel;
import pl.tariffworkbench.ui.quote.shared.BackgroundOfferPricer;
import pl.tariffworkbench.ui.quote.shared.OfferArchive;
import pl.tariffworkbench.ui.screen.Lazy;
import pl.tariffworkbench.ui.state.OpenCase;
import pl.tariffworkbench.ui.state.ScreenId;
import pl.tariffworkbench.ui.state.Workbench;

/**
 * Holds the Quote screen's current page, and passes data between pages. A page's view-model is made when first needed.
 */
final class QuoteScreenViewModel {
    private final Workbench workbench;

    private final QuoteWizardViewModel wizard;
    private final OfferOptionsViewModel options;
    private final ObjectProperty<QuoteTab> page = new SimpleObjectProperty<>(QuoteTab.BOOKINGS);
    private final Lazy<NeedSearchViewModel> need;
    private final Lazy<BackgroundOfferPricer> pricer;
    private final Lazy<StorageEarningsViewModel> earnings;
    private final Lazy<SendOfferViewModel> send;
    private final Lazy<OfferArchiveViewModel> archive;

    QuoteScreenViewModel(Workbench workbench, CaseFileCommands files) {
        this.workbench = workbench;

        this.wizard = new QuoteWizardViewModel(workbench);
        this.options = new OfferOptionsViewModel(workbench);
        Lazy<OfferArchive> folder = new Lazy<>(() -> new OfferArchive(workbench));
        need = new Lazy<>(() ->
                new NeedSearchViewModel(workbench, wizard.answers()::version, isInView(QuoteTab.NEED), this::adopt));
        pricer = new Lazy<>(() -> new BackgroundOfferPricer(workbench, isInView(QuoteTab.OPTIONS)));
        earnings = new Lazy<>(() -> new StorageEarningsViewModel(workbench, isInView(QuoteTab.WORTH)));
        send = new Lazy<>(() -> new SendOfferViewModel(workbench, files, folder.get(), isInView(QuoteTab.SEND)));
        archive =
                new Lazy<>(() -> new OfferArchiveViewModel(workbench, files, folder.get(), isInView(QuoteTab.ARCHIVE)));

        OpenCase openCase = workbench.openCase();
        openCase.replacements().subscribe(() -> page.set(firstPageOf(openCase.get())));
        page.subscribe(this::finishTyping);
    }

    ObjectProperty<QuoteTab> page() {
        return page;
    }

    /** The open offer's number, revision and status. Empty until it has been sent once. */
    ObservableValue<Optional<Message>> offerStatus() {
        return workbench.openCase().value().map(document -> {
            OfferHistory history = document.offer().history();
            OfferStatus status = OfferStatus.of(history, false, workbench.today());
            Message offerStatus =
                    Message.of("quote.standing", document.quote().number(), history.revision(), status.label());
            return history.sent().isEmpty() ? Optional.empty() : Optional.of(offerStatus);
        });
    }

    QuoteWizardViewModel wizard() {
        return wizard;
    }

    OfferOptionsViewModel options() {
        return options;
    }

    NeedSearchViewModel need() {
        return need.get();
    }

    BackgroundOfferPricer pricer() {
        return pricer.get();
    }

    StorageEarningsViewModel earnings() {
        return earnings.get();
    }

    SendOfferViewModel send() {
        return send.get();
    }

    OfferArchiveViewModel archive() {
        return archive.get();
    }

    /** Switches to the Send page from any screen, after adding ticked mixes or what-if scenarios to the offer. */
    void showSending() {
        if (addTickedMixesToOffer() && (workbench.screen().get() != ScreenId.WHAT_IF || askToAddScenarios())) {
            page.set(QuoteTab.SEND);
            workbench.screen().set(ScreenId.QUOTE);
        }
    }

    /**
     * While the Need page is in view, adds its ticked mixes to the offer, since the prices on screen are otherwise not
     * the ones exported. False if that fails or the user cancels.
     */
    boolean addTickedMixesToOffer() {
        finishTyping();
        return !isInView(QuoteTab.NEED).getValue() || need().offerTicked();
    }

    /** Commits any cell that is still being edited, and saves the seller's details. */
    void finishTyping() {
        need.ifCreated().ifPresent(NeedSearchViewModel::finishTyping);
        earnings.ifCreated().ifPresent(StorageEarningsViewModel::finishTyping);
        send.ifCreated().ifPresent(SendOfferViewModel::saveSeller);
    }

    private boolean adopt(List<OfferOption> found) {
        boolean adopted = options.adopt(found);
        if (adopted) {
            wizard.step().set(QuoteWizardStep.REVIEW);
            page.set(QuoteTab.OPTIONS);
        }
        return adopted;
    }

    /**
     * Asks whether to add the what-if scenarios as options, since an offer shows them only as such. False if the user
     * cancels or adding fails.
     */
    private boolean askToAddScenarios() {
        List<ScenarioAsOfferOption> scenarios = options.scenarios();
        if (scenarios.isEmpty()) {
            return true;
        }
        Message add = Message.of("options.scenarios.add");
        Message detail = Message.of(
                "options.scenarios.detail",
                scenarios.stream().map(ScenarioAsOfferOption::name).toList());
        List<Message> answers = List.of(add, Message.of("options.scenarios.leaveOut"));
        return workbench
                .dialogs()
                .ask(Message.of("options.scenarios.question"), detail, answers)
                .map(answer -> !answer.equals(add) || scenarios.stream().allMatch(options::add))
                .orElse(false);
    }

    private static QuoteTab firstPageOf(Case document) {
        return document.options().count() > 1 ? QuoteTab.OPTIONS : QuoteTab.BOOKINGS;
    }

    private ObservableValue<Boolean> isInView(QuoteTab wanted) {
        return workbench.screen().flatMap(screen -> page.map(shown -> screen == ScreenId.QUOTE && shown == wanted));
    }
}

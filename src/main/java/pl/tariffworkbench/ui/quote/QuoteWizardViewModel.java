package pl.tariffworkbench.ui.quote;

import java.time.LocalDate;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.analysis.offer.OutdatedRatesWarning;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.EuroRate;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.Totals;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.text.describe.InputSummary;
import pl.tariffworkbench.ui.state.OpenCase;
import pl.tariffworkbench.ui.state.ScreenId;
import pl.tariffworkbench.ui.state.Workbench;

/** The wizard: its step, its bookings and the running price. */
final class QuoteWizardViewModel {

    private final Workbench workbench;
    private final OpenCase openCase;
    private final QuoteCustomerPageViewModel customerPage;
    private final WizardAnswersViewModel answers;
    private final ObjectProperty<QuoteWizardStep> step = new SimpleObjectProperty<>(QuoteWizardStep.CUSTOMER);
    private final ObjectProperty<QuotePrice> price;
    private final SlowQuoteItemSettler slowItems;

    private Optional<Totals> lastValidTotals = Optional.empty();

    QuoteWizardViewModel(Workbench workbench) {
        this.workbench = workbench;
        this.openCase = workbench.openCase();
        this.customerPage = new QuoteCustomerPageViewModel(workbench);
        this.answers = new WizardAnswersViewModel(workbench);
        this.slowItems = new SlowQuoteItemSettler(workbench.jobs(), this::refresh);
        this.price = new SimpleObjectProperty<>(QuotePrice.of(Case.EMPTY, 0, workbench.calculator(), slowItems));

        Stream.of(openCase.value(), openCase.selected(), workbench.versions().calculator(), workbench.screen())
                .forEach(source -> source.addListener((property, before, now) -> refresh()));
        openCase.replacements().subscribe((before, now) -> restart());
        refresh();
    }

    QuoteCustomerPageViewModel customerPage() {
        return customerPage;
    }

    WizardAnswersViewModel answers() {
        return answers;
    }

    /** Any step may be visited at any time, since every question always has an answer. */
    ObjectProperty<QuoteWizardStep> step() {
        return step;
    }

    ObservableValue<QuotePrice> price() {
        return price;
    }

    /**
     * The totals from before an edit made the selected booking invalid, so that the price does not drop to zero during
     * typing.
     */
    Optional<Totals> lastValidTotals() {
        return lastValidTotals;
    }

    IntegerProperty selected() {
        return openCase.selected();
    }

    boolean showsWholeCase() {
        return openCase.get().items().size() <= QuotePrice.MOST_ITEMS;
    }

    String describe(Item item) {
        Calculator calculator = workbench.calculator();
        return price.get().settlements().stream()
                .filter(settlement -> settlement.item().equals(item))
                .findFirst()
                .map(settlement -> InputSummary.of(settlement, calculator, workbench.texts()))
                .orElseGet(() -> InputSummary.of(item, calculator, workbench.texts()))
                .description();
    }

    /** The name of the item's version; empty unless the quote's items use several versions. */
    Optional<String> versionToShow(Item item) {
        boolean mixed = price.get().settlements().stream()
                .anyMatch(other -> !Objects.equals(other.item().tariff(), item.tariff()));
        return Optional.ofNullable(item.tariff())
                .filter(id -> mixed)
                .flatMap(workbench.calculator().library()::find)
                .map(TariffVersion::name);
    }

    /** A warning if the rates of the selected booking's version may be out of date. */
    Optional<Message> tariffCaution() {
        return OutdatedRatesWarning.about(answers.version(), workbench.today());
    }

    /** The first day of the open option's service, if that day has come. */
    Optional<LocalDate> begun() {
        return Line.spanOf(price.get().lines()).map(DayRange::from).filter(day -> !day.isAfter(workbench.today()));
    }

    Optional<EuroRate> euro() {
        return Optional.ofNullable(openCase.get().quote().euro());
    }

    /** Moves by a number of steps. Moving on from any step but the first adds a proposed booking to the case. */
    void move(int steps) {
        if (steps > 0 && step.get() != QuoteWizardStep.CUSTOMER && answers.isProposal()) {
            answers.add();
        }
        step.set(step.get().shifted(steps));
    }

    void addBooking() {
        answers.add();
        step.set(QuoteWizardStep.FACILITY);
    }

    /** Resets the wizard for another case: a new quote starts at the first step, and an opened one at the review. */
    private void restart() {
        boolean isNew =
                openCase.file().getValue().isEmpty() && openCase.get().title().isEmpty();
        step.set(isNew ? QuoteWizardStep.CUSTOMER : QuoteWizardStep.REVIEW);
        answers.forgetProposal();
        refresh();
    }

    /** Whether the quote had a complete price until the selected booking was edited. */
    private boolean becameUnfinished(QuotePrice now) {
        return now.refusalAt(selected().get()).isPresent()
                && openCase.history().canUndo().get()
                && now.positions().equals(price.get().positions())
                && (lastValidTotals.isPresent() || !price.get().hasRefusals());
    }

    /** Nothing is priced while another screen is in view, so typing there stays quick. */
    private void refresh() {
        if (workbench.screen().get() == ScreenId.QUOTE) {
            QuotePrice now = QuotePrice.of(openCase.get(), selected().get(), workbench.calculator(), slowItems);
            lastValidTotals = becameUnfinished(now)
                    ? lastValidTotals.or(() -> Optional.of(price.get().totals()))
                    : Optional.empty();
            price.set(now);
            answers.showSelectedItem(price.get().refusalAt(selected().get()));
        }
    }
}

package pl.tariffworkbench.ui.quote;

import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.text.InputSummary;
import pl.tariffworkbench.ui.state.OpenCase;
import pl.tariffworkbench.ui.state.ScreenId;
import pl.tariffworkbench.ui.state.Workbench;

/** The wizard: its step, its bookings and the running price. */
final class QuoteViewModel {

    private final Workbench workbench;
    private final OpenCase openCase;
    private final QuoteTermsViewModel terms;
    private final BookingViewModel booking;
    private final ObjectProperty<QuoteStep> step = new SimpleObjectProperty<>(QuoteStep.CUSTOMER);
    private final ObjectProperty<QuotePrice> price;

    QuoteViewModel(Workbench workbench) {
        this.workbench = workbench;
        this.openCase = workbench.openCase();
        this.terms = new QuoteTermsViewModel(workbench);
        this.booking = new BookingViewModel(workbench, terms);
        this.price = new SimpleObjectProperty<>(QuotePrice.of(Case.EMPTY, 0, workbench.calculator()));

        Stream.of(openCase.value(), openCase.selected(), workbench.versions().calculator(), workbench.screen())
                .forEach(source -> source.addListener((property, before, now) -> refresh()));
        refresh();
    }

    QuoteTermsViewModel terms() {
        return terms;
    }

    BookingViewModel booking() {
        return booking;
    }

    /** Any step may be visited at any time, since every question always has an answer. */
    ObjectProperty<QuoteStep> step() {
        return step;
    }

    ObservableValue<QuotePrice> price() {
        return price;
    }

    IntegerProperty selected() {
        return openCase.selected();
    }

    boolean showsWholeCase() {
        return openCase.get().items().size() <= QuotePrice.MOST_ITEMS;
    }

    String describe(Item item) {
        return InputSummary.of(item, workbench.calculator(), workbench.texts()).description();
    }

    void move(int steps) {
        step.set(step.get().shifted(steps));
    }

    void addBooking() {
        booking.add();
        step.set(QuoteStep.FACILITY);
    }

    void remove(int position) {
        terms.editItems("", items -> items.remove(position));
        if (selected().get() >= position) {
            selected().set(Math.max(0, selected().get() - 1));
        }
    }

    /** Nothing is priced while another screen is in view, so typing there stays quick. */
    private void refresh() {
        if (workbench.screen().get() == ScreenId.QUOTE) {
            price.set(QuotePrice.of(openCase.get(), selected().get(), workbench.calculator()));
            booking.follow(price.get().refusalAt(selected().get()));
        }
    }
}

package pl.tariffworkbench.ui.quote.shared;

import java.time.LocalDate;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.io.offer.OfferContents;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.services.LatestJob;
import pl.tariffworkbench.ui.state.Workbench;

/** The open case's options, priced in the background while a page that shows them is in view. */
public final class BackgroundOfferPricer {
    /** A larger case is a portfolio, and takes too long to price and lay out at each keystroke. */
    private static final int MOST_ITEMS = 100;

    private final Workbench workbench;
    private final ObservableValue<Boolean> inView;
    private final LatestJob job;
    private final ObjectProperty<Optional<OfferContents>> contents = new SimpleObjectProperty<>(Optional.empty());

    public BackgroundOfferPricer(Workbench workbench, ObservableValue<Boolean> inView) {
        this.workbench = workbench;
        this.inView = inView;
        this.job = new LatestJob(workbench.jobs());
        Stream.of(
                        workbench.openCase().value(),
                        inView,
                        workbench.versions().calculator(),
                        workbench.preferences().texts())
                .forEach(source -> source.addListener((property, before, now) -> price()));
        price();
    }

    /** Why the case cannot be shown as an offer: it has no items, or too many. Empty if it can. */
    public static Optional<Message> obstacleIn(Case document) {
        int items = document.options().all().stream()
                .mapToInt(option -> option.items().size())
                .sum();
        if (items == 0) {
            return Optional.of(Message.of("quote.empty"));
        }
        return items > MOST_ITEMS ? Optional.of(Message.of("quote.tooLarge", MOST_ITEMS)) : Optional.empty();
    }

    /** While the case is being priced again, these are still the previous contents. */
    public ObservableValue<Optional<OfferContents>> contents() {
        return contents;
    }

    private void price() {
        Case document = workbench.openCase().get();
        if (!inView.getValue() || obstacleIn(document).isPresent()) {
            job.cancel();
            contents.set(Optional.empty());
            return;
        }
        Calculator calculator = workbench.calculator();
        Texts texts = workbench.texts();
        LocalDate today = workbench.today();
        job.startWhenFree(
                Message.of("quote.pricing"),
                progress -> OfferContents.of(document, today, calculator, texts, progress),
                priced -> contents.set(Optional.of(priced)));
    }
}

package pl.tariffworkbench.ui.casetable;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.analysis.summary.SummarisedItem;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.ui.services.LatestJob;
import pl.tariffworkbench.ui.state.ScreenId;
import pl.tariffworkbench.ui.state.Workbench;

/** Keeps the table's data in step with the open case, while the screen is in view. */
final class CaseTableViewModel {

    /** Up to these sizes the data is computed on the JavaFX thread, which is quicker than showing a job. */
    private static final int MOST_ITEMS_AT_ONCE = 1000;

    private static final int MOST_PRICED_AT_ONCE = 30;

    private final Workbench workbench;
    private final LatestJob pricing;
    private final LatestJob searchPreparation;
    private final ObjectProperty<ItemFilterAndSort> query = new SimpleObjectProperty<>(ItemFilterAndSort.ALL);

    private final ObjectProperty<CaseTableData> data;

    /** The request for which the pricing job was last started. */
    private Optional<CaseTableData.Request> started = Optional.empty();

    CaseTableViewModel(Workbench workbench) {
        this.workbench = workbench;
        this.pricing = new LatestJob(workbench.jobs());
        this.searchPreparation = new LatestJob(workbench.jobs());
        this.data = new SimpleObjectProperty<>(CaseTableData.empty(workbench.calculator(), workbench.texts()));

        Stream.of(
                        workbench.openCase().value(),
                        workbench.versions().calculator(),
                        workbench.preferences().texts(),
                        workbench.screen(),
                        query)
                .forEach(source -> source.addListener((property, before, now) -> refresh()));

        refresh();
    }

    /** The latest data. It lags behind the case unless {@link #isUpToDate}. */
    CaseTableData get() {
        return data.get();
    }

    ObservableValue<CaseTableData> current() {
        return data;
    }

    ObservableValue<LatestJob.State> state() {
        return pricing.state();
    }

    boolean isUpToDate() {
        return state().getValue() == LatestJob.State.IDLE;
    }

    ObservableValue<ItemFilterAndSort> query() {
        return query;
    }

    void changeQuery(UnaryOperator<ItemFilterAndSort> change) {
        query.set(change.apply(query.get()));
    }

    /** Whether the case still has this item at its position, so that an edit meant for it reaches no other item. */
    boolean isInPlace(SummarisedItem entry) {
        List<Item> items = workbench.openCase().get().items();
        return entry.position() < items.size()
                && items.get(entry.position()).id().equals(entry.item().id())
                && items.get(entry.position()).inputs().equals(entry.item().inputs());
    }

    void refresh() {
        Case document = workbench.openCase().get();
        CaseTableData.Request wanted = new CaseTableData.Request(
                document.items(), document.vat(), workbench.calculator(), workbench.texts(), query.get());
        if (pricing.isRunning() && started.filter(wanted::hasSameAmountsAs).isPresent()) {
            // The running job prices these same items, so it goes on, even off screen. It refreshes when done.
            return;
        }
        pricing.cancel();
        if (workbench.screen().get() != ScreenId.CASE || wanted.equals(get().request())) {
            return;
        }
        if (isQuick(wanted)) {
            publish(get().next(wanted, Progress.IGNORED));
        } else {
            start(wanted);
        }
    }

    private boolean isQuick(CaseTableData.Request wanted) {
        if (wanted.items().size() > MOST_ITEMS_AT_ONCE) {
            return false;
        }
        List<Item> unpriced = get().summaries().under(wanted.calculator()).unpriced(wanted.items());
        return unpriced.size() <= MOST_PRICED_AT_ONCE && unpriced.stream().noneMatch(wanted.calculator()::isSlow);
    }

    private void start(CaseTableData.Request wanted) {
        CaseTableData last = get();
        searchPreparation.cancel();
        started = Optional.of(wanted);
        pricing.start(Message.of("case.status.working"), progress -> last.next(wanted, progress), this::publish);
    }

    private void publish(CaseTableData next) {
        searchPreparation.cancel();
        data.set(next);
        refresh();
        if (!pricing.isRunning()) {
            prepareSearch();
        }
    }

    /** Fills the cache of search texts in the background, since the first search of a large case would take seconds. */
    private void prepareSearch() {
        ItemSummaryTexts itemTexts = get().itemTexts();
        List<SummarisedItem> unsearched = itemTexts.unsearched(get().summaries().entries());
        if (unsearched.size() > MOST_ITEMS_AT_ONCE) {
            searchPreparation.start(
                    Message.of("case.status.preparingSearch"),
                    progress -> {
                        for (int done = 0; done < unsearched.size(); done++) {
                            progress.reached(done, unsearched.size());
                            itemTexts.searchText(unsearched.get(done));
                        }
                        return itemTexts;
                    },
                    prepared -> {});
        }
    }
}

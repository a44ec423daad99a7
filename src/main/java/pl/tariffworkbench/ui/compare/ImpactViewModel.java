package pl.tariffworkbench.ui.compare;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.analysis.compare.ComparedItems;
import pl.tariffworkbench.analysis.compare.Comparison;
import pl.tariffworkbench.analysis.compare.Impact;
import pl.tariffworkbench.analysis.compare.ItemImpact;
import pl.tariffworkbench.analysis.compare.Repricing;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.value.Coded;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.io.examples.ExampleCustomers;
import pl.tariffworkbench.text.describe.InputSummary;
import pl.tariffworkbench.ui.services.LatestJob;
import pl.tariffworkbench.ui.state.Workbench;

/** Reprices the typical customers or the open case, off the window's thread. A result is never shown out of date. */
final class ImpactViewModel {

    enum Source implements Coded {
        TYPICAL,
        OPEN_CASE;

        Message label() {
            return Message.of("compare.source." + code());
        }
    }

    /** All that a result depends on. */
    private record Request(Comparison comparison, Calculator calculator, Optional<Case> document) {}

    private final Workbench workbench;
    private final ObservableValue<Comparison> comparison;
    private final ObjectProperty<Source> source = new SimpleObjectProperty<>(Source.TYPICAL);
    private final ObjectProperty<Optional<Impact>> result = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<ItemImpact.Result>> filter = new SimpleObjectProperty<>(Optional.empty());
    private final LatestJob job;
    private @Nullable Request requested;

    ImpactViewModel(Workbench workbench, ObservableValue<Comparison> comparison) {
        this.workbench = workbench;
        this.comparison = comparison;
        this.job = new LatestJob(workbench.desktop().jobs());
        source.addListener((property, before, after) -> refresh());
    }

    ObjectProperty<Source> source() {
        return source;
    }

    /** Empty while the work is under way, and after it was cancelled. */
    ObservableValue<Optional<Impact>> result() {
        return result;
    }

    ObservableValue<Boolean> cancelled() {
        return job.state().map(LatestJob.State.STOPPED::equals);
    }

    /** The result whose items are listed; empty for all. */
    ObjectProperty<Optional<ItemImpact.Result>> filter() {
        return filter;
    }

    List<ItemImpact> listed() {
        return result.get().map(Impact::items).orElse(List.of()).stream()
                .filter(item ->
                        filter.get().map(wanted -> wanted == item.result()).orElse(true))
                .toList();
    }

    /** What the item books. */
    String describe(ItemImpact item) {
        return InputSummary.of(item.item(), workbench.calculator(), workbench.texts())
                .description();
    }

    /** Starts the work unless it is done or under way already, or the user has cancelled the very same. */
    void refresh() {
        Optional<Case> document =
                Optional.of(workbench.openCase().get()).filter(open -> source.get() == Source.OPEN_CASE);
        Request request = new Request(comparison.getValue(), workbench.calculator(), document);
        if (!request.equals(requested)) {
            start(request);
        }
    }

    void retry() {
        requested = null;
        refresh();
    }

    /** Drops any work under way. The next refresh starts it again. */
    void stop() {
        if (job.isRunning()) {
            job.cancel();
            requested = null;
        }
    }

    private void start(Request request) {
        job.cancel();
        requested = request;
        filter.set(Optional.empty());
        result.set(Optional.empty());
        Phrase name = workbench.openCase().name();
        job.start(
                Message.of("compare.impact.working"),
                progress -> Repricing.of(itemsOf(request, name), request.comparison(), request.calculator(), progress),
                impact -> result.set(Optional.of(impact)));
    }

    private static ComparedItems itemsOf(Request request, Phrase caseName) {
        return request.document()
                .map(document -> ComparedItems.of(caseName, document))
                .orElseGet(() -> ExampleCustomers.under(request.comparison().before()));
    }
}

package pl.tariffworkbench.ui.screen;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javafx.beans.property.Property;
import javafx.beans.value.ObservableValue;
import javafx.collections.ObservableList;
import javafx.util.Subscription;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.services.Desktop;
import pl.tariffworkbench.ui.state.Workbench;

/**
 * The texts, services and subscriptions of a view. A view is built for one language: when that changes, the shell ends
 * the context and builds the view again over the same view-model. So views listen through {@link #watch}, which ends
 * with the context.
 */
public final class ViewContext {

    private final Texts texts;
    private final Desktop desktop;
    private final List<WorkingSymbolAction> symbolActions;
    private final DocumentLinks documents;
    private final List<Subscription> subscriptions = new ArrayList<>();

    public ViewContext(Texts texts, Desktop desktop) {
        this(texts, desktop, List.of(), DocumentLinks.NONE);
    }

    public ViewContext(Texts texts, Desktop desktop, List<WorkingSymbolAction> symbolActions, DocumentLinks documents) {
        this.documents = documents;
        this.symbolActions = symbolActions;
        this.texts = texts;
        this.desktop = desktop;
    }

    /** Builds a view now, and again after each change of language. Unsubscribing stops that, and ends the last context. */
    public static Subscription forEachLanguage(
            Workbench workbench,
            List<WorkingSymbolAction> actions,
            DocumentLinks documents,
            Consumer<ViewContext> build) {
        List<ViewContext> current = new ArrayList<>();
        Subscription endContext = () -> current.forEach(ViewContext::end);
        return endContext.and(workbench.preferences().texts().subscribe(texts -> {
            endContext.unsubscribe();
            ViewContext context = new ViewContext(texts, workbench.desktop(), actions, documents);
            current.clear();
            current.add(context);
            build.accept(context);
        }));
    }

    public Texts texts() {
        return texts;
    }

    public Desktop desktop() {
        return desktop;
    }

    /** The actions that every working offers beside its symbols. */
    public List<WorkingSymbolAction> symbolActions() {
        return symbolActions;
    }

    public DocumentLinks documents() {
        return documents;
    }

    public String text(String key, Object... arguments) {
        return texts.get(key, arguments);
    }

    public String text(Phrase phrase) {
        return texts.of(phrase);
    }

    public String textOrEmpty(Optional<? extends Phrase> phrase) {
        return texts.orEmpty(phrase);
    }

    /** Shows the value now, and again whenever it changes. */
    public <T> void watch(ObservableValue<T> observable, Consumer<? super T> show) {
        subscriptions.add(observable.subscribe(show));
    }

    /** Runs now, and again whenever one of the values changes. */
    public void watchAll(List<ObservableValue<?>> observables, Runnable show) {
        show.run();
        observables.forEach(observable -> subscriptions.add(observable.subscribe((before, now) -> show.run())));
    }

    /** As {@link #watch}, but passes over an empty value. */
    public <T> void watchPresent(ObservableValue<Optional<T>> observable, Consumer<? super T> show) {
        watch(observable, value -> value.ifPresent(show));
    }

    /** As {@link #watch}, for a part of a view that is built anew for each value, with a context that ends at the next. */
    public <T> void rebuildOn(ObservableValue<T> observable, BiConsumer<? super T, ViewContext> build) {
        ViewContext child = child();
        watch(observable, value -> {
            child.end();
            build.accept(value, child);
        });
    }

    public <T> void watchList(ObservableList<T> list, Consumer<List<T>> show) {
        show.accept(list);
        subscriptions.add(list.subscribe(() -> show.accept(list)));
    }

    /** Keeps a control's property and a view-model's equal, starting from the view-model's. */
    public <T> void link(Property<T> ofControl, Property<T> ofModel) {
        ofControl.bindBidirectional(ofModel);
        subscriptions.add(() -> ofControl.unbindBidirectional(ofModel));
    }

    /**
     * A context for a part of a view that is rebuilt now and then. End it before each rebuild; it also ends with this
     * one.
     */
    public ViewContext child() {
        ViewContext child = new ViewContext(texts, desktop, symbolActions, documents);
        subscriptions.add(child::end);
        return child;
    }

    public void end() {
        subscriptions.forEach(Subscription::unsubscribe);
        subscriptions.clear();
    }
}

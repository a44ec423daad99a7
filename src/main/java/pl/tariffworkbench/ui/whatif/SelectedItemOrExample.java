package pl.tariffworkbench.ui.whatif;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.domain.storage.StorageBookingRule;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.ui.state.OpenCase;
import pl.tariffworkbench.ui.state.Workbench;

/** The selected item of the open case. An empty case shows an example, which the first edit adds to the case. */
final class SelectedItemOrExample {
    private final Workbench workbench;
    private final OpenCase openCase;
    private @Nullable Item lastExample;

    SelectedItemOrExample(Workbench workbench) {
        this.workbench = workbench;
        this.openCase = workbench.openCase();
    }

    Item get() {
        if (count() > 0) {
            return openCase.get().items().get(position());
        }
        Rule booking =
                workbench.calculator().rules().find(StorageBookingRule.ID).orElseThrow();
        return workbench.exampleOf(booking, "1");
    }

    /** Says which option of an offer the items belong to, if it has several. */
    Optional<Message> noteOnOptions() {
        return openCase.get().noteOnOptions();
    }

    int count() {
        return openCase.get().items().size();
    }

    /** After a deletion the selection may lie past the end; the last item is then used. */
    int position() {
        return Math.max(0, Math.min(openCase.selected().get(), count() - 1));
    }

    void move(int by) {
        openCase.selected().set(Math.max(0, Math.min(position() + by, count() - 1)));
    }

    /** See {@link UndoHistory#edit(String, UnaryOperator)} for the topic. */
    void edit(String topic, UnaryOperator<Item> change) {
        int position = position();
        put(position, topic.isEmpty() ? "" : "what-if:" + position + ":" + topic, change.apply(get()));
    }

    /** Adds the rule's example, in the place of one that was just added and is still untouched. */
    void startExampleOf(Rule rule) {
        boolean replaces = count() == 0 || get().equals(lastExample);
        lastExample = workbench.exampleOf(rule, replaces ? get().id() : openCase.freeId());
        put(replaces ? position() : count(), "", lastExample);
    }

    private void put(int position, String topic, Item item) {
        openCase.editItems(topic, items -> {
            if (position < items.size()) {
                items.set(position, item);
            } else {
                items.add(item);
            }
        });
        openCase.selected().set(position);
    }
}

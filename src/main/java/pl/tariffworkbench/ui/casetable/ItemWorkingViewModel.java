package pl.tariffworkbench.ui.casetable;

import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.analysis.summary.SummarisedItem;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.ui.services.LatestJob;
import pl.tariffworkbench.ui.state.Workbench;

/** Settles the current item again to show its working, which its summary does not keep. */
final class ItemWorkingViewModel {

    private final Workbench workbench;
    private final LatestJob job;
    private final ObjectProperty<Optional<Settlement>> settlement = new SimpleObjectProperty<>(Optional.empty());
    private Optional<SummarisedItem> shown = Optional.empty();

    /** The calculator of the shown working. Edited tariffs may give the same amounts with another working. */
    private @Nullable Calculator shownUnder;

    ItemWorkingViewModel(Workbench workbench) {
        this.workbench = workbench;
        this.job = new LatestJob(workbench.jobs());
    }

    ObservableValue<Optional<Settlement>> settlement() {
        return settlement;
    }

    ObservableValue<Message> heading() {
        return settlement.map(current -> current.map(Settlement::item)
                .map(item -> Message.of(
                        "case.working.heading",
                        item.id(),
                        workbench.calculator().titleOf(item)))
                .orElse(Message.of("case.working")));
    }

    void show(Optional<SummarisedItem> entry) {
        Calculator calculator = workbench.calculator();
        if (entry.equals(shown) && calculator.equals(shownUnder)) {
            return;
        }
        shown = entry;
        shownUnder = calculator;
        job.cancel();
        Optional<Item> item = entry.map(SummarisedItem::item);
        if (item.filter(calculator::isSlow).isEmpty()) {
            settlement.set(item.map(calculator::settle));
            return;
        }
        settlement.set(Optional.empty());
        job.start(Message.of("case.status.working"), progress -> item.map(calculator::settle), settlement::set);
    }
}

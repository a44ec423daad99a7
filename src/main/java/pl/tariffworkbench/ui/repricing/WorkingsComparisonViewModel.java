package pl.tariffworkbench.ui.repricing;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.ui.services.Jobs;
import pl.tariffworkbench.ui.services.LatestJob;

/** One item's workings under two versions or scenarios, calculated on demand since results keep only sums. */
public final class WorkingsComparisonViewModel {

    public record Side(Phrase title, Settlement settlement) {}

    public record Workings(Phrase name, List<Message> remarks, List<Side> sides) {}

    private final LatestJob job;
    private final ObjectProperty<Optional<Workings>> shown = new SimpleObjectProperty<>(Optional.empty());

    public WorkingsComparisonViewModel(Jobs jobs) {
        job = new LatestJob(jobs);
    }

    /** Changes each time that the user asks, even for the same item. */
    public ObservableValue<Optional<Workings>> shown() {
        return shown;
    }

    public void open(Phrase name, List<Message> remarks, Jobs.Work<List<Side>> sides) {
        job.start(Message.of("what-if.job.pricing"), sides, found -> {
            shown.set(Optional.empty());
            shown.set(Optional.of(new Workings(name, remarks, found)));
        });
    }
}

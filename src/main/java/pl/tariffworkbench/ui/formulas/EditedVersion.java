package pl.tariffworkbench.ui.formulas;

import java.util.List;
import java.util.function.UnaryOperator;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.analysis.checks.TariffCheckFinding;
import pl.tariffworkbench.domain.tariff.TariffVersion;

/** The version that is open in the editor. */
public interface EditedVersion {

    /** The version that the editor shows: the draft, or a proposal in preview. */
    ObservableValue<TariffVersion> version();

    default TariffVersion current() {
        return version().getValue();
    }

    List<TariffCheckFinding> findings();

    boolean isEditable();

    /**
     * Does nothing unless the version is editable. Consecutive edits with the same topic are undone together; an empty
     * topic makes a separate undo step.
     */
    void edit(String topic, UnaryOperator<TariffVersion> change);
}

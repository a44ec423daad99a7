package pl.tariffworkbench.ui.formulas;

import java.util.List;
import java.util.function.UnaryOperator;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.analysis.checks.TariffCheckFinding;
import pl.tariffworkbench.domain.tariff.TariffVersion;

/** The version that is open in the editor. */
public interface EditedVersion {

    /** As the editor shows it, which may be a preview. */
    ObservableValue<TariffVersion> version();

    default TariffVersion current() {
        return version().getValue();
    }

    List<TariffCheckFinding> findings();

    boolean isEditable();

    /**
     * Does nothing unless the version is editable. Edits in a row with the same topic are undone together, and one with no
     * topic by itself.
     */
    void edit(String topic, UnaryOperator<TariffVersion> change);
}

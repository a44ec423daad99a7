package pl.tariffworkbench.ui.tariffs;

import java.util.Optional;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.ui.state.ScreenId;
import pl.tariffworkbench.ui.state.Workbench;

/** Shows a banner on other screens while the editor has unsaved edits, since they use the version as last saved. */
final class UnsavedVersionReminder {
    private final Workbench workbench;
    private final ObservableValue<Optional<TariffVersion>> unsaved;
    private Optional<Message> shown = Optional.empty();

    UnsavedVersionReminder(Workbench workbench, ObservableValue<Optional<TariffVersion>> unsaved) {
        this.workbench = workbench;
        this.unsaved = unsaved;
    }

    void start() {
        workbench.screen().subscribe((before, now) -> refresh());
        // Leaving the screen commits an open cell, which may be the first edit.
        unsaved.subscribe((before, now) -> refresh());
    }

    /** A dismissed banner does not return until the user has been back in the editor. */
    private void refresh() {
        Optional<Message> due = unsaved.getValue()
                .filter(version -> workbench.screen().get() != ScreenId.TARIFFS)
                .map(version -> Message.of("editor.unsaved.reminder", version.name()));
        if (!due.equals(shown)) {
            shown.ifPresent(workbench.warnings().unread()::remove);
            due.ifPresent(workbench.warnings());
            shown = due;
        }
    }
}

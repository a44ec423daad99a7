package pl.tariffworkbench.ui.tariffs;

import java.util.Optional;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.ui.state.ScreenId;
import pl.tariffworkbench.ui.state.Workbench;

/** Other screens use a version as it was last saved. While one of them is in view, a banner says so of unsaved edits. */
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

    /** Once dismissed, it stays away until the user has been back in the editor. */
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

package pl.tariffworkbench.ui.tariffs;

import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.ui.services.Dialogs;
import pl.tariffworkbench.ui.state.AvailableTariffVersions;
import pl.tariffworkbench.ui.state.UndoHistory;
import pl.tariffworkbench.ui.state.Workbench;

/** Saves the editor's version. If another window has changed its file, asks whether to overwrite or keep both. */
record EditedVersionSaver(Workbench workbench, UndoHistory<TariffVersion> history) {

    /** False if the version was not saved. */
    boolean save() {
        Dialogs dialogs = workbench.dialogs();
        AvailableTariffVersions versions = workbench.versions();
        if (versions.isChangedOnDisk(history.get().id()) && !resolveConflict(dialogs, versions)) {
            return false;
        }

        boolean saved = dialogs.attempt(() -> versions.save(history.get()));
        if (saved) {
            workbench
                    .jobs()
                    .announce(Message.of("shell.status.saved", history.get().name()));
        }
        return saved;
    }

    /** To keep both, the edited version takes a new id and name. False if the user cancels. */
    private boolean resolveConflict(Dialogs dialogs, AvailableTariffVersions versions) {
        TariffVersion draft = history.get();
        Message keepBoth = Message.of("editor.conflict.apart");
        Optional<Message> answer = dialogs.ask(
                Message.of("editor.conflict.question", draft.name()),
                Message.of("editor.conflict.detail"),
                List.of(keepBoth, Message.of("editor.conflict.overwrite")));
        if (answer.equals(Optional.of(keepBoth))) {
            versions.reload();
            String name =
                    VersionNameClashes.free(draft.name(), versions.library().getValue());
            history.reset(draft.withId(versions.freeId(name)).withName(name));
        }
        return answer.isPresent();
    }
}

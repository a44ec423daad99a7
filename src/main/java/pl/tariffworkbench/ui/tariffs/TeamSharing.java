package pl.tariffworkbench.ui.tariffs;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.tariff.VersionChange;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.ui.state.Workbench;

/** Chooses the team's folder of versions, and copies published versions into it. Asks before replacing one. */
record TeamSharing(Workbench workbench) {

    Optional<Path> folder() {
        return workbench.versions().teamFolder();
    }

    /** Explains the folder, or shows the present one, and then lets the user choose. */
    void chooseFolder() {
        Message title = Message.of("version.team.title");
        Message detail = folder().map(path -> Message.of("version.team.current", path.toString()))
                .orElse(Message.of("version.team.about"));
        Message choose = Message.of("version.team.choose");
        Message stop = Message.of("version.team.stop");
        List<Message> answers = folder().isPresent() ? List.of(choose, stop) : List.of(choose);
        workbench.dialogs().ask(title, detail, answers).ifPresent(answer -> {
            if (answer.equals(stop)) {
                use(Optional.empty());
            } else {
                workbench.desktop().files().chooseFolder(title).ifPresent(path -> use(Optional.of(path)));
            }
        });
    }

    void share(TariffVersion version) {
        Optional<TariffVersion> shared = workbench.versions().sharedInPlaceOf(version);
        boolean agreed = shared.isEmpty() || shared.get().equals(version) || mayReplace(shared.get(), version);
        if (agreed && workbench.dialogs().attempt(() -> workbench.versions().shareWithTeam(version))) {
            workbench.jobs().announce(Message.of("version.team.shared", version.name()));
        }
    }

    private boolean mayReplace(TariffVersion shared, TariffVersion version) {
        Message question = Message.of("version.team.replace.question", shared.name());
        int changes = VersionChange.between(shared, version).size();
        Message detail = Message.of("version.team.replace.detail", changes);
        return workbench.dialogs().confirm(question, detail, Message.of("version.team.replace"));
    }

    private void use(Optional<Path> folder) {
        if (workbench.dialogs().attempt(() -> workbench.versions().chooseTeamFolder(folder))) {
            Message done = folder.map(path -> Message.of("version.team.chosen", path.toString()))
                    .orElse(Message.of("version.team.stopped"));
            workbench.jobs().announce(done);
        }
    }
}

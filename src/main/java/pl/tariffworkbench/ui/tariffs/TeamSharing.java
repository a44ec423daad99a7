package pl.tariffworkbench.ui.tariffs;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.tariff.VersionChange;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.ui.services.Dialogs;
import pl.tariffworkbench.ui.services.FileAction;
import pl.tariffworkbench.ui.state.Workbench;

/** Chooses the team's folder of versions, and puts published versions into it. Nothing there is replaced unasked. */
record TeamSharing(Workbench workbench) {

    Optional<Path> folder() {
        return workbench.versions().teamFolder();
    }

    /** Explains the folder, or shows the present one, and then lets the user choose. */
    void chooseFolder() {
        Message choose = Message.of("version.team.choose");
        Message stop = Message.of("version.team.stop");
        dialogs()
                .ask(
                        Message.of("version.team.title"),
                        folder().map(path -> Message.of("version.team.current", path.toString()))
                                .orElse(Message.of("version.team.about")),
                        folder().isPresent() ? List.of(choose, stop) : List.of(choose))
                .ifPresent(answer -> {
                    if (answer.equals(stop)) {
                        use(Optional.empty());
                    } else {
                        workbench
                                .desktop()
                                .files()
                                .chooseFolder(Message.of("version.team.title"))
                                .ifPresent(path -> use(Optional.of(path)));
                    }
                });
    }

    void share(TariffVersion version) {
        Optional<TariffVersion> replaced =
                workbench.versions().sharedInPlaceOf(version).filter(other -> !other.equals(version));
        boolean agreed = replaced.isEmpty()
                || dialogs()
                        .ask(
                                Message.of(
                                        "version.team.replace.question",
                                        replaced.get().name()),
                                Message.of(
                                        "version.team.replace.detail",
                                        VersionChange.between(replaced.get(), version)
                                                .size()),
                                List.of(Message.of("version.team.replace")))
                        .isPresent();
        FileAction sharing = () -> workbench.versions().shareWithTeam(version);
        if (agreed && sharing.attempt(dialogs())) {
            workbench.desktop().jobs().announce(Message.of("version.team.shared", version.name()));
        }
    }

    private void use(Optional<Path> folder) {
        FileAction choosing = () -> workbench.versions().chooseTeamFolder(folder);
        if (choosing.attempt(dialogs())) {
            workbench
                    .desktop()
                    .jobs()
                    .announce(folder.map(path -> Message.of("version.team.chosen", path.toString()))
                            .orElse(Message.of("version.team.stopped")));
        }
    }

    private Dialogs dialogs() {
        return workbench.desktop().dialogs();
    }
}

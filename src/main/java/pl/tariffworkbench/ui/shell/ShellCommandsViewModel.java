package pl.tariffworkbench.ui.shell;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.text.Language;
import pl.tariffworkbench.ui.files.CaseFileCommands;
import pl.tariffworkbench.ui.files.FileOpener;
import pl.tariffworkbench.ui.screen.DocumentLinks;
import pl.tariffworkbench.ui.screen.MenuCommand;
import pl.tariffworkbench.ui.screen.Screen;
import pl.tariffworkbench.ui.screen.WorkingSymbolAction;
import pl.tariffworkbench.ui.state.ScreenId;
import pl.tariffworkbench.ui.state.UndoTarget;
import pl.tariffworkbench.ui.state.Workbench;

/** Runs the menu commands, some of which depend on the screen in view. */
public record ShellCommandsViewModel(
        Workbench workbench,
        CaseFileCommands files,
        FileOpener opener,
        Map<ScreenId, Screen> screens,
        List<MenuCommand> commands,
        List<WorkingSymbolAction> symbolActions,
        DocumentLinks documents) {

    List<MenuCommand> commandsIn(MenuCommand.Place place) {
        return commands.stream().filter(command -> command.place() == place).toList();
    }

    Screen currentScreen() {
        return requireNonNull(screens.get(workbench.screen().get()));
    }

    /** A notice for each draft version that the screen in view uses. */
    List<Message> draftNotices() {
        List<TariffVersion> versions = workbench.screen().get().showsOpenCase()
                ? workbench.versions().forSaving(workbench.openCase().get()).tariffs()
                : currentScreen().versionsInView();
        return versions.stream()
                .filter(TariffVersion::isDraft)
                .map(draft -> Message.of("version.draft.notice", draft.name()))
                .toList();
    }

    UndoTarget undoTarget() {
        return currentScreen().undoTarget().orElse(workbench.openCase().history());
    }

    void save() {
        if (!currentScreen().saveOwnWork()) {
            files.save();
        }
    }

    /** Before an export, the screen in view may bring the open case into line with what it shows. */
    void export(Runnable writing) {
        if (currentScreen().readyCaseForExport()) {
            writing.run();
        }
    }

    void chooseLanguage(Language language) {
        workbench.preferences().change(settings -> settings.withLanguage(language));
    }

    void toggleTheme() {
        workbench.preferences().change(settings -> settings.withDark(!settings.dark()));
    }

    void showAbout() {
        // Only the jar knows its release.
        String release = ShellCommandsViewModel.class.getPackage().getImplementationVersion();
        Message name = release == null ? Message.of("shell.name") : Message.of("shell.about.release", release);

        String folder = workbench.desktop().folder().path().toString();
        workbench.dialogs().showInformation(name, Message.of("shell.about.text", folder));
    }

    boolean mayClose() {
        return screens.values().stream().allMatch(Screen::mayClose) && files.mayDiscard();
    }
}

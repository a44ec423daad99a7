package pl.tariffworkbench.ui.services;

import java.time.Clock;
import pl.tariffworkbench.io.file.UserFolder;

/**
 * Dialogs, file pickers, the clipboard, background jobs, the user's folder and the clock, for view-models. Tests supply
 * fakes.
 */
public record Desktop(
        Dialogs dialogs, FilePicker files, TextClipboard clipboard, Jobs jobs, UserFolder folder, Clock clock) {

    /** Asks where to save, then writes the file in the background. */
    public void export(FileType type, String suggestedTitle, Jobs.Export export) {
        files.toSave(type, suggestedTitle).ifPresent(file -> jobs.export(file, export));
    }
}

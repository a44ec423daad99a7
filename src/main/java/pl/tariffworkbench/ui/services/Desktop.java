package pl.tariffworkbench.ui.services;

import java.time.Clock;
import pl.tariffworkbench.io.file.UserFolder;

/** The services together. Tests put their own in. */
public record Desktop(
        Dialogs dialogs, FilePicker files, TextClipboard clipboard, Jobs jobs, UserFolder folder, Clock clock) {}

package pl.tariffworkbench.ui.services;

import java.nio.file.Path;
import java.util.Optional;

/** Lets the user choose a file. Both methods give nothing if the user cancels. */
public interface FilePicker {

    Optional<Path> toOpen(FileType type);

    /** The user has agreed to replace the file if it exists. */
    Optional<Path> toSave(FileType type, String suggestedTitle);
}

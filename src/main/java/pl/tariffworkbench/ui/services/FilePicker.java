package pl.tariffworkbench.ui.services;

import java.nio.file.Path;
import java.util.Optional;
import pl.tariffworkbench.domain.value.Message;

/** Lets the user choose a file. A choice is empty if the user cancels. */
public interface FilePicker {

    Optional<Path> toOpen(FileType type);

    /** The user has agreed to replace the file if it exists. */
    Optional<Path> toSave(FileType type, String suggestedTitle);

    default Optional<Path> chooseFolder(Message title) {
        return Optional.empty();
    }

    /** Shows a file in the program that the system has for it, or a folder in the file manager. */
    default void open(Path fileOrFolder) {}
}

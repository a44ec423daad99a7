package pl.tariffworkbench.ui.services;

import pl.tariffworkbench.io.file.FileProblem;

/** A quick change to the user's folder. */
@FunctionalInterface
public interface FileAction {

    void run() throws FileProblem;

    /** False if it failed, which the user has then been told. */
    default boolean attempt(Dialogs dialogs) {
        return dialogs.attempt(this);
    }
}

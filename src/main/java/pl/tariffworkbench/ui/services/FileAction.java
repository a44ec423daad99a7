package pl.tariffworkbench.ui.services;

import pl.tariffworkbench.io.file.FileProblem;

/** A quick change to the user's folder. */
@FunctionalInterface
public interface FileAction {

    void run() throws FileProblem;
}

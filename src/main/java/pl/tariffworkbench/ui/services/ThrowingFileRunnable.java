package pl.tariffworkbench.ui.services;

import pl.tariffworkbench.io.file.FileProblem;

/** A file operation that may throw a {@link FileProblem}, to be run by {@link Dialogs#attempt}. */
@FunctionalInterface
public interface ThrowingFileRunnable {

    void run() throws FileProblem;
}

package pl.tariffworkbench.ui.services;

import java.util.Optional;

/** The text on the system's clipboard. */
public interface TextClipboard {

    Optional<String> paste();

    void copy(String text);
}

package pl.tariffworkbench.ui.screen;

import pl.tariffworkbench.domain.value.Message;

/**
 * An entry that a feature adds to a menu.
 *
 * @param shortcut such as {@code Shortcut+P}; may be empty. Never with Ctrl+Alt, which types Polish letters.
 */
public record MenuCommand(Place place, Message label, String shortcut, Runnable action) {

    public enum Place {
        /** Exports the open case. */
        EXPORT,
        IMPORT,
        LESSON,
        HELP
    }
}

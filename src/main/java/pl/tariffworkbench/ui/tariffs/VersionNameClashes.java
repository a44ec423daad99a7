package pl.tariffworkbench.ui.tariffs;

import java.util.Optional;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.value.Message;

/** Checks that a name is unique, and numbers one that is taken: lists show a version by its name alone. */
public final class VersionNameClashes {

    private static final int LONGEST = 60;

    private VersionNameClashes() {}

    static Optional<Message> problemWith(String name, String ownId, TariffLibrary library) {
        if (name.isBlank() || name.length() > LONGEST) {
            return Optional.of(Message.of("editor.name.length", LONGEST));
        }
        return isTaken(name, ownId, library) ? Optional.of(Message.of("editor.name.taken", name)) : Optional.empty();
    }

    /** The name, numbered if it is taken. */
    public static String free(String name, TariffLibrary library) {
        return free(name, "", library);
    }

    /** The name, numbered if a version with another id has it. */
    static String free(String name, String ownId, TariffLibrary library) {
        String candidate = name;
        for (int number = 2; isTaken(candidate, ownId, library); number++) {
            candidate = name + " (" + number + ")";
        }
        return candidate;
    }

    private static boolean isTaken(String name, String ownId, TariffLibrary library) {
        return library.versions().stream()
                .anyMatch(other -> !other.id().equals(ownId) && other.name().equalsIgnoreCase(name));
    }
}

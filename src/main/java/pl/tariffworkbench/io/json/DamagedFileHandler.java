package pl.tariffworkbench.io.json;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.io.file.FileProblem;

/** Sets aside a file in the user's folder that cannot be read. */
public final class DamagedFileHandler {

    private DamagedFileHandler() {}

    /**
     * Renames the file so that it is kept but not read again, unless it is only locked or of a newer format. Returns a
     * message that says which.
     */
    public static Message setAside(Path file, FileProblem problem) {
        Message leftAlone = Message.of("file.leftAlone", file.toString(), problem.reason());
        boolean merelyLocked = problem.getCause() instanceof IOException;
        if (merelyLocked || JsonObject.isOfNewerFormat(problem)) {
            return leftAlone;
        }

        Path aside = IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> file.resolveSibling(file.getFileName() + ".damaged-" + number))
                .filter(candidate -> !Files.exists(candidate))
                .findFirst()
                .orElseThrow();
        try {
            Files.move(file, aside);
            return Message.of("file.setAside", aside.toString(), problem.reason());
        } catch (IOException e) {
            return leftAlone;
        }
    }
}

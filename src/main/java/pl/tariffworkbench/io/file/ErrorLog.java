package pl.tariffworkbench.io.file;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import pl.tariffworkbench.domain.value.Message;

/** The log of unexpected errors, in the user's folder. */
public record ErrorLog(UserFolder folder) {

    private static final String NAME = "errors.log";

    /** A log beyond this size replaces the one backup, so the two never grow without end. */
    private static final long FULL_BYTES = 1_000_000;

    /** Appends the error to the log, and returns the message for the user. */
    public Message record(Throwable error) {
        StringWriter trace = new StringWriter();
        error.printStackTrace(new PrintWriter(trace));
        try {
            Path file = folder.prepare(NAME);
            if (Files.exists(file) && Files.size(file) > FULL_BYTES) {
                Files.move(file, file.resolveSibling(NAME + ".1"), StandardCopyOption.REPLACE_EXISTING);
            }
            Files.writeString(
                    file,
                    Instant.now() + " " + trace + System.lineSeparator(),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.APPEND);
            return Message.of("file.error.logged", file.toString());
        } catch (IOException | FileProblem e) {
            return Message.of("file.error.notLogged", error.toString());
        }
    }
}

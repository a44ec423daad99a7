package pl.tariffworkbench.io.file;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.value.Message;

/** Thrown when a file cannot be read or written. The reason names the cause and the remedy. */
public final class FileProblem extends Exception {

    private final Message reason;

    public FileProblem(Message reason) {
        this(reason, null);
    }

    public FileProblem(Message reason, @Nullable Throwable cause) {
        super(reason.toString(), cause);
        this.reason = reason;
    }

    public Message reason() {
        return reason;
    }

    /** The same problem, with the file named before it. */
    public FileProblem in(Path file) {
        return new FileProblem(Message.of("file.problemIn", file.toString(), reason), getCause());
    }
}

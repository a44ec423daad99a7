package pl.tariffworkbench.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import pl.tariffworkbench.io.file.UserFolder;

/** Runs the command line over a scratch folder, and keeps what it printed. */
final class Terminal {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    /** Returns the exit status. */
    int run(Path home, List<String> arguments) {
        return Cli.run(arguments, new PrintWriter(out), new PrintWriter(err), new UserFolder(home));
    }

    void clear() {
        out.getBuffer().setLength(0);
        err.getBuffer().setLength(0);
    }

    String out() {
        return out.toString();
    }

    String err() {
        return err.toString();
    }
}

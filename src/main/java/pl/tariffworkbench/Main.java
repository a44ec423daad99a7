package pl.tariffworkbench;

import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.cli.Cli;
import pl.tariffworkbench.io.file.UserFolder;
import pl.tariffworkbench.ui.WorkbenchApplication;

/** Opens the window, or runs a command. It does not extend {@code Application}, so it starts from the class path. */
public final class Main {

    private Main() {}

    public static void main(String[] arguments) {
        // Workbooks and PDFs draw with AWT, whose own link to the display would clash with that of JavaFX.
        System.setProperty("java.awt.headless", "true");

        if (arguments.length == 0) {
            WorkbenchApplication.open();
            return;
        }
        System.exit(Cli.run(List.of(arguments), writerOn(System.out), writerOn(System.err), UserFolder.ofSystem()));
    }

    /** A terminal gets its own code page; files and pipes always get UTF-8. */
    private static PrintWriter writerOn(PrintStream stream) {
        Charset charset = Optional.ofNullable(System.getProperty("sun.stdout.encoding"))
                .filter(Charset::isSupported)
                .map(Charset::forName)
                .filter(terminal -> !terminal.equals(StandardCharsets.US_ASCII))
                .orElse(StandardCharsets.UTF_8);
        return new PrintWriter(new BufferedWriter(new OutputStreamWriter(stream, charset)));
    }
}

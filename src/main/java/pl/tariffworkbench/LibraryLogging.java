package pl.tariffworkbench;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.logging.LogManager;

/** Keeps POI and PDFBox from printing stack traces of failures that the product reports in one message of its own. */
public final class LibraryLogging {

    private static final String CONFIGURATION = """
            handlers = java.util.logging.ConsoleHandler
            org.apache.level = OFF
            """;

    /** Java's logging calls this when it is first used, so a command that logs nothing never loads it. */
    public LibraryLogging() throws IOException {
        LogManager.getLogManager()
                .readConfiguration(new ByteArrayInputStream(CONFIGURATION.getBytes(StandardCharsets.ISO_8859_1)));
    }

    /** A configuration file given on the command line is left in charge. */
    static void install() {
        if (System.getProperty("java.util.logging.config.file") == null) {
            System.setProperty("java.util.logging.config.class", LibraryLogging.class.getName());
        }
    }
}

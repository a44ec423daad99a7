package pl.tariffworkbench.benchmark;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Starts whole processes, each with a scratch user folder. */
final class Processes {

    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    static final String JAR =
            Path.of("target/tariff-workbench.jar").toAbsolutePath().toString();

    /** Those with which the product is installed. */
    static final String PRODUCT_OPTIONS =
            "@" + Path.of("packaging/java-options").toAbsolutePath();

    private Processes() {}

    static Process start(Path scratch, List<String> command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectError(scratch.resolve("errors.txt").toFile());
        builder.environment()
                .put("TARIFF_WORKBENCH_HOME", scratch.resolve("home").toString());
        return builder.start();
    }

    /** Waits for the end, and gives the output. A failure is never timed as if it were a result. */
    static String run(Path scratch, List<String> command) throws IOException, InterruptedException {
        Process process = start(scratch, command);
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(command + " failed: " + output + Files.readString(scratch.resolve("errors.txt")));
        }
        return output;
    }
}

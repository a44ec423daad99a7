package pl.tariffworkbench.benchmark;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.spi.ToolProvider;

/** The time from starting a process to its first drawn frame, for a bare stage and for the product. */
final class StartBenchmark {

    private static final int RUNS = 15;

    private StartBenchmark() {}

    static void run(Path scratch) throws Exception {
        // A class-data archive takes classes from jars only.
        Path probes = scratch.resolve("probes.jar");
        ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(
                        System.out,
                        System.err,
                        "cf",
                        probes.toString(),
                        "-C",
                        "target/test-classes",
                        "pl/tariffworkbench/benchmark");
        String classPath = Processes.JAR + File.pathSeparator + probes;

        compare("Start: bare stage, product", scratch, classPath, probe -> "-Xshare:auto");

        for (String probe : List.of(FirstFrame.BARE, FirstFrame.PRODUCT)) {
            Processes.run(
                    scratch, command("-XX:ArchiveClassesAtExit=" + scratch.resolve(probe + ".jsa"), classPath, probe));
        }
        compare(
                "Start with class-data archives: bare stage, product",
                scratch,
                classPath,
                probe -> "-XX:SharedArchiveFile=" + scratch.resolve(probe + ".jsa"));
    }

    private static void compare(String measure, Path scratch, String classPath, UnaryOperator<String> optionFor)
            throws Exception {
        Timings bare = new Timings();
        Timings product = new Timings();
        for (int run = 0; run < RUNS; run++) {
            bare.add(nanosToFirstFrame(scratch, command(optionFor.apply(FirstFrame.BARE), classPath, FirstFrame.BARE)));
            product.add(nanosToFirstFrame(
                    scratch, command(optionFor.apply(FirstFrame.PRODUCT), classPath, FirstFrame.PRODUCT)));
        }
        Benchmark.report(
                measure,
                "%.0f ms, %.0f ms: %.2f times",
                bare.medianMillis(),
                product.medianMillis(),
                product.medianMillis() / bare.medianMillis());
    }

    private static long nanosToFirstFrame(Path scratch, List<String> command) throws IOException, InterruptedException {
        long start = System.nanoTime();
        Process process = Processes.start(scratch, command);
        try (BufferedReader output = process.inputReader(StandardCharsets.UTF_8)) {
            if (output.lines().noneMatch(FirstFrame.SIGNAL::equals)) {
                throw new IOException("No window opened. This part needs a display.");
            }
            return System.nanoTime() - start;
        } finally {
            process.waitFor();
        }
    }

    private static List<String> command(String option, String classPath, String probe) {
        return List.of(
                Processes.JAVA, Processes.PRODUCT_OPTIONS, option, "-cp", classPath, FirstFrame.class.getName(), probe);
    }
}

package pl.tariffworkbench.benchmark;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Measures the product's speed against its targets. The method is described in {@code docs/benchmark.md}. */
public final class Benchmark {

    /** One group of measurements. It prints its own rows. */
    @FunctionalInterface
    private interface Part {
        void run(Path scratch) throws Exception;
    }

    private Benchmark() {}

    /** With no arguments every part runs; otherwise the named ones. */
    public static void main(String[] arguments) throws Exception {
        Map<String, Part> parts = new LinkedHashMap<>();
        parts.put("start", StartBenchmark::run);
        parts.put("typing", TypingBenchmark::run);
        parts.put("sweep", scratch -> AnalysisBenchmark.sweep());
        parts.put("cheapest", scratch -> AnalysisBenchmark.cheapest());
        parts.put("meter", AnalysisBenchmark::meterIndex);
        parts.put("scale", PortfolioBenchmark::scale);
        parts.put("workbook", PortfolioBenchmark::workbook);
        parts.put("spreadsheet", PortfolioBenchmark::againstSpreadsheet);

        Path scratch = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "benchmark");
        System.out.printf(
                "Java %s, %d cores%n", Runtime.version(), Runtime.getRuntime().availableProcessors());
        for (String name : arguments.length == 0 ? parts.keySet() : List.of(arguments)) {
            requireNonNull(parts.get(name), () -> "The parts are " + parts.keySet())
                    .run(scratch);
        }
    }

    static void report(String measure, String format, Object... figures) {
        System.out.printf("%-58s %s%n", measure, String.format(Locale.ROOT, format, figures));
    }
}

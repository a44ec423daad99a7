package pl.tariffworkbench.benchmark;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.io.cases.CaseFile;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.json.JsonObject;
import pl.tariffworkbench.io.json.JsonReader;
import pl.tariffworkbench.testing.RandomBookings;

/** Large cases through the command line, whole process. */
final class PortfolioBenchmark {

    private static final int RUNS = 5;
    private static final int SPREADSHEET_RUNS = 5;

    /** Without this, LibreOffice trusts the workbook's cached values. */
    private static final String ALWAYS_RECALCULATE = """
            <oor:items xmlns:oor="http://openoffice.org/2001/registry">
              <item oor:path="/org.openoffice.Office.Calc/Formula/Load">
                <prop oor:name="OOXMLRecalcMode" oor:op="fuse"><value>0</value></prop>
              </item>
            </oor:items>
            """;

    private PortfolioBenchmark() {}

    /** The export against the pricing alone. */
    static void workbook(Path scratch) throws Exception {
        Path portfolio = portfolio(scratch, 20_000);
        Path workbook = scratch.resolve("mixed.xlsx");
        Timings pricing = new Timings();
        Timings export = new Timings();
        for (int run = 0; run < SPREADSHEET_RUNS; run++) {
            pricing.time(() -> calc(scratch, portfolio));
            export.time(() -> calc(scratch, portfolio, "--xlsx", workbook.toString()));
        }
        Benchmark.report(
                "20 000 mixed items: pricing, with the workbook, 512 MB heap",
                "%.0f ms, %.0f ms: %.1f times; %d MB file",
                pricing.medianMillis(),
                export.medianMillis(),
                export.medianMillis() / pricing.medianMillis(),
                Files.size(workbook) >> 20);
    }

    static void scale(Path scratch) throws Exception {
        Path small = portfolio(scratch, 10_000);
        Path large = portfolio(scratch, 100_000);
        Timings ofSmall = new Timings();
        Timings ofLarge = new Timings();
        for (int run = 0; run < RUNS; run++) {
            ofSmall.time(() -> calc(scratch, small));
            ofLarge.time(() -> calc(scratch, large));
        }
        Benchmark.report(
                "calc --summary, 10 000 and 100 000 items, 512 MB heap",
                "%.0f ms, %.0f ms: %.1f times",
                ofSmall.medianMillis(),
                ofLarge.medianMillis(),
                ofLarge.medianMillis() / ofSmall.medianMillis());

        Path workbook = scratch.resolve("large.xlsx");
        Timings export = new Timings();
        export.time(() -> calc(scratch, large, "--xlsx", workbook.toString()));
        Benchmark.report(
                "calc --xlsx, 100 000 items, 512 MB heap",
                "%.0f s, %d MB file",
                export.medianMillis() / 1000,
                Files.size(workbook) >> 20);
    }

    static void againstSpreadsheet(Path scratch) throws Exception {
        Path portfolio = scratch.resolve("packages.csv");
        Path workbook = scratch.resolve("lean.xlsx");
        MonthlyPackages bookings = new MonthlyPackages(50_000);
        bookings.writeCsv(portfolio);
        bookings.writeLeanSheet(workbook);
        BigDecimal net = JsonObject.document(JsonReader.parse(calc(scratch, portfolio)), 1)
                .number("net");

        Path profile = scratch.resolve("profile");
        Files.writeString(
                Files.createDirectories(profile.resolve("user")).resolve("registrymodifications.xcu"),
                ALWAYS_RECALCULATE);
        List<String> office = List.of("soffice", "-env:UserInstallation=" + profile.toUri(), "--headless");
        Processes.run(scratch, joined(office, "--terminate_after_init"));

        Path archive = scratch.resolve("calc.jsa");
        calc(scratch, List.of(Processes.PRODUCT_OPTIONS, "-XX:ArchiveClassesAtExit=" + archive), portfolio);
        List<String> withArchive = List.of(Processes.PRODUCT_OPTIONS, "-XX:SharedArchiveFile=" + archive);

        Timings ours = new Timings();
        Timings oursWithArchive = new Timings();
        Timings oursByDefault = new Timings();
        Timings theirs = new Timings();
        for (int run = 0; run < SPREADSHEET_RUNS; run++) {
            ours.time(() -> calc(scratch, portfolio));
            oursWithArchive.time(() -> calc(scratch, withArchive, portfolio));
            oursByDefault.time(() -> calc(scratch, List.of(), portfolio));
            theirs.time(() -> Processes.run(
                    scratch,
                    joined(office, "--convert-to", "csv", "--outdir", scratch.toString(), workbook.toString())));
        }

        BigDecimal theirNet =
                new BigDecimal(Files.readString(scratch.resolve("lean.csv")).strip());
        if (theirNet.compareTo(net) != 0) {
            throw new IllegalStateException("The sheet gives " + theirNet + ", and the product " + net);
        }

        Benchmark.report(
                "50 000 package bookings: calc --summary, the lean sheet",
                "%.0f ms, %.0f ms: %.1f times; both give %s",
                ours.medianMillis(),
                theirs.medianMillis(),
                theirs.medianMillis() / ours.medianMillis(),
                net);
        Benchmark.report(
                "The same with a class-data archive",
                "%.0f ms: %.1f times",
                oursWithArchive.medianMillis(),
                theirs.medianMillis() / oursWithArchive.medianMillis());
        Benchmark.report(
                "The same under Java's default options",
                "%.0f ms: %.1f times",
                oursByDefault.medianMillis(),
                theirs.medianMillis() / oursByDefault.medianMillis());
    }

    private static String calc(Path scratch, Path file, String... more) throws IOException, InterruptedException {
        return calc(scratch, List.of(Processes.PRODUCT_OPTIONS), file, more);
    }

    private static String calc(Path scratch, List<String> options, Path file, String... more)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(Processes.JAVA, "-Xmx512m"));
        command.addAll(options);
        command.addAll(List.of("-jar", Processes.JAR, "calc", file.toString(), "--summary", "--json"));
        return Processes.run(scratch, joined(command, more));
    }

    private static Path portfolio(Path scratch, int items) throws FileProblem {
        Path file = scratch.resolve("portfolio-" + items + ".json");
        CaseFile.write(
                Case.EMPTY.withItems(Stream.generate(new RandomBookings(1)::next)
                        .limit(items)
                        .toList()),
                file);
        return file;
    }

    private static List<String> joined(List<String> first, String... more) {
        return Stream.concat(first.stream(), Stream.of(more)).toList();
    }
}

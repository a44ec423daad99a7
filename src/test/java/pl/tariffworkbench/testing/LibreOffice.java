package pl.tariffworkbench.testing;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Sorts, filters and recalculates workbooks in LibreOffice Calc, under a profile of its own. */
public final class LibreOffice {

    private static final Path MACRO = Path.of("src/test/resources/libreoffice/sort.bas");
    private static final int PATIENCE_MINUTES = 3;

    private LibreOffice() {}

    public static boolean isInstalled() {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .anyMatch(folder -> new File(folder, "soffice").canExecute());
    }

    /**
     * Sorts every list of every workbook in a folder by each of the columns in turn, counted from 0 and round again in a
     * narrower list. Gives the folder of the results, which are named as in {@code 6-quote.xlsx}.
     */
    public static Path sortAll(Path workbooks, List<Integer> columns, Path scratch)
            throws IOException, InterruptedException {
        Path profile = scratch.resolve("profile");
        Path results = Files.createDirectory(scratch.resolve("sorted"));
        run(profile, "--terminate_after_init", Map.of());

        String code = Files.readString(MACRO).replace("&", "&amp;").replace("<", "&lt;");
        Files.writeString(profile.resolve("user/basic/Standard/Module1.xba"), """
                <script:module xmlns:script="http://openoffice.org/2000/script" script:name="Module1" script:language="StarBasic">
                %s</script:module>
                """.formatted(code));
        run(
                profile,
                "macro:///Standard.Module1.Main",
                Map.of(
                        "IN_FOLDER", workbooks.toString(),
                        "OUT_FOLDER", results.toString(),
                        "SORT_COLUMNS", columns.stream().map(String::valueOf).collect(Collectors.joining(","))));
        Path error = results.resolve("error.txt");
        if (Files.exists(error)) {
            throw new IOException(MACRO + ": " + Files.readString(error));
        }
        return results;
    }

    private static void run(Path profile, String argument, Map<String, String> environment)
            throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(
                        "soffice", "-env:UserInstallation=" + profile.toUri(), "--headless", argument)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD);
        builder.environment().putAll(environment);

        Process office = builder.start();
        if (!office.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)) {
            office.descendants().forEach(ProcessHandle::destroyForcibly);
            office.destroyForcibly();
            throw new IOException("LibreOffice did not finish " + argument);
        }
    }
}

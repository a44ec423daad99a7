package pl.tariffworkbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.tariff.TariffWriter;
import pl.tariffworkbench.testing.Tables;
import pl.tariffworkbench.testing.TodaysTariffs;

/** Which arguments are files, and what happens before an export is written. */
class FilesOnCommandLineTest {

    private static final Path FORMATS = Path.of("src/test/resources/formats");

    @TempDir
    Path folder;

    private final Terminal terminal = new Terminal();

    @Test
    void filesAloneOpenTheWindowAndAnythingElseIsACommand() throws IOException {
        Path file = Files.createFile(folder.resolve("winter.twcase"));

        assertThat(FilesToOpenArguments.in(List.of())).contains(List.of());
        assertThat(FilesToOpenArguments.in(List.of(file.toString()))).contains(List.of(file));
        assertThat(FilesToOpenArguments.in(List.of("calc", file.toString()))).isEmpty();
        assertThat(FilesToOpenArguments.in(List.of("--help"))).isEmpty();
        // The project has a folder of this name.
        assertThat(FilesToOpenArguments.in(List.of("tariffs"))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"gone.twcase", "check gone.twtariff", "calc gone.twportfolio"})
    void aMissingFileIsNamedAsOne(String arguments) {
        assertThat(FilesToOpenArguments.in(List.of(arguments.split(" ", -1)))).isEmpty();
        assertThat(run(arguments.split(" ", -1))).isEqualTo(2);
        assertThat(terminal.err()).contains("gone.tw", "no such file");
    }

    @Test
    void ourOwnExtensionsAreReadByTheCommandsAndInTheUsersFolder() throws IOException, FileProblem {
        Path tariffs = Files.createDirectories(folder.resolve("home/tariffs"));
        TariffWriter.write(TodaysTariffs.distribution(2025, "50.83", "5.502"), tariffs.resolve("psg.twtariff"));

        assertThat(run(
                        "calc",
                        Files.copy(Tables.BOOKINGS, folder.resolve("book.twportfolio"))
                                .toString()))
                .isZero();
        assertThat(terminal.out()).contains("764 754.79");
        assertThat(run(
                        "calc",
                        Files.copy(FORMATS.resolve("case-1-quote.json"), folder.resolve("need.twcase"))
                                .toString()))
                .isZero();
        assertThat(run("tariffs")).isZero();
        assertThat(terminal.out()).contains("psg-2025");
    }

    @Test
    void nothingIsWrittenUnlessEveryTargetCanBe() throws IOException {
        String source = Tables.BOOKINGS.toString();
        Path workbook = folder.resolve("book.xlsx");
        Path locked = Files.writeString(folder.resolve("lines.csv"), "open in Excel");

        assertThat(run(
                        "calc",
                        source,
                        "--xlsx",
                        workbook.toString(),
                        "--pdf",
                        folder.resolve("gone/a.pdf").toString()))
                .isEqualTo(2);
        assertThat(terminal.err()).contains("a.pdf", "The folder does not exist");

        try (FileChannel held = FileChannel.open(locked, StandardOpenOption.WRITE)) {
            held.lock();
            assertThat(run("calc", source, "--xlsx", workbook.toString(), "--csv", locked.toString()))
                    .isEqualTo(2);
        }
        assertThat(terminal.err()).contains("lines.csv", "open in another program");

        assertThat(run(
                        "calc",
                        source,
                        "--xlsx",
                        workbook.toString(),
                        "--csv",
                        folder.resolve("./book.xlsx").toString()))
                .isEqualTo(2);
        assertThat(terminal.err()).contains("Two exports");

        assertThat(folder.toFile().list()).containsExactly("lines.csv");
    }

    @ParameterizedTest
    @ValueSource(strings = {",10,", ",-10,"})
    void aSummaryIsTheSameWithAWorkbookAsWithout(String packages) {
        String source = Tables.write(folder, Tables.bookings().replace(",10,", packages))
                .toString();
        int status = run("calc", source, "--summary");
        List<String> alone = List.of(terminal.out(), terminal.err());

        assertThat(run(
                        "calc",
                        source,
                        "--summary",
                        "--xlsx",
                        folder.resolve("book.xlsx").toString()))
                .isEqualTo(status);
        assertThat(List.of(terminal.out(), terminal.err())).isEqualTo(alone);
        assertThat(terminal.out()).contains("Net");
    }

    private int run(String... arguments) {
        terminal.clear();
        return terminal.run(
                folder.resolve("home"),
                Stream.concat(Stream.of(arguments), Stream.of("--lang=en")).toList());
    }
}

package pl.tariffworkbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.tariffworkbench.Main;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.io.cases.CaseFile;
import pl.tariffworkbench.testing.JavaProcess;
import pl.tariffworkbench.testing.RandomBookings;

/** The whole program, in a process that the system refuses something. */
@Tag("process")
@EnabledOnOs(OS.LINUX)
class FailingSystemTest {

    @TempDir
    Path folder;

    private Path home;
    private Path temporary;
    private Path exports;

    @BeforeEach
    void makeFolders() throws IOException {
        home = Files.createDirectory(folder.resolve("home"));
        temporary = Files.createDirectory(folder.resolve("temporary"));
        exports = Files.createDirectory(folder.resolve("exports"));
    }

    /** The rows of 300 bookings overflow into the temporary folder, and those of 3 do not. */
    @ParameterizedTest
    @CsvSource({"3, could not be written", "300, temporary folder"})
    void anExportThatRunsOutOfRoomGivesOneMessageAndLeavesNothing(int items, String cause) throws Exception {
        Path file = folder.resolve("case.twcase");
        CaseFile.write(
                Case.EMPTY.withItems(Stream.generate(new RandomBookings(1)::next)
                        .limit(items)
                        .toList()),
                file);

        List<String> errors = errorsOf(
                List.of("prlimit", "--fsize=4096"),
                "calc",
                file.toString(),
                "--xlsx",
                exports.resolve("case.xlsx").toString());

        assertThat(errors).singleElement().asString().contains("case.xlsx", cause);
        assertThat(temporary).isEmptyDirectory();
        assertThat(exports).isEmptyDirectory();
    }

    @Test
    void aUsersFolderThatCannotBeReadIsNotTakenForAnEmptyOne() throws Exception {
        Files.createDirectory(home.resolve("tariffs"));
        Files.setPosixFilePermissions(home, Set.of());

        List<String> errors = errorsOf(JavaProcess.boundByPermissions(), "tariffs");
        Files.setPosixFilePermissions(home, PosixFilePermissions.fromString("rwx------"));

        assertThat(errors)
                .anySatisfy(error -> assertThat(error).contains("team.json", "cannot be read"))
                .anySatisfy(error -> assertThat(error).contains("tariffs", "cannot be read"));
    }

    private List<String> errorsOf(List<String> launcher, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(launcher);
        command.addAll(JavaProcess.command(
                Main.class,
                List.of("-Djava.io.tmpdir=" + temporary, "-XX:TieredStopAtLevel=1", "-XX:-UsePerfData"),
                List.of(arguments)));
        command.add("--lang=en");
        ProcessBuilder builder = new ProcessBuilder(command).redirectOutput(ProcessBuilder.Redirect.DISCARD);
        builder.environment().put("TARIFF_WORKBENCH_HOME", home.toString());

        Process process = builder.start();
        try (BufferedReader errors = process.errorReader(StandardCharsets.UTF_8)) {
            return errors.lines().filter(line -> !line.startsWith("Picked up")).toList();
        } finally {
            process.waitFor();
        }
    }
}

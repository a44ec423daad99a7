package pl.tariffworkbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.file.UserFolder;
import pl.tariffworkbench.testing.Fixtures;

class CheckVersionCommandTest {

    private static final Path OWN = Path.of("src/test/resources/formats/tariff-1.json");
    private static final Path CASE = Path.of("src/test/resources/formats/case-1-with-tariff.json");

    @TempDir
    Path home;

    private final Terminal terminal = new Terminal();

    @Test
    void theExitStatusSaysWhetherThereAreFindings() {
        assertThat(run("check", "gsp-2018")).isZero();
        assertThat(run("check", "tariffs/wsg-2013.json", "--json")).isOne();
        assertThat(terminal.out()).contains("\"check\": \"band-gap\"", "\"row\": \"L-8\"");
        assertThat(run("check", "gsp2018")).isEqualTo(2);
        assertThat(Fixtures.plain(terminal.err())).contains("Did you mean “gsp-2018”");
    }

    @Test
    void aBrokenFileIsReportedAndStaysWhereItIs() throws IOException, FileProblem {
        Path file = Files.writeString(new UserFolder(home).prepare("tariffs/mine.json"), "{\"id\": }");

        assertThat(run("check", file.toString())).isEqualTo(2);
        assertThat(Fixtures.plain(terminal.err())).contains("Line 1");
        assertThat(file).exists();
    }

    @Test
    void filesOfTheFirstFormatOpenAndACarriedVersionPrevails() throws IOException, FileProblem {
        assertThat(run("calc", CASE.toString())).isZero();
        assertThat(Fixtures.plain(terminal.err())).isEmpty();

        Files.copy(OWN, new UserFolder(home).prepare("tariffs/any name.json"));
        assertThat(run("tariffs")).isZero();
        assertThat(terminal.out()).contains("my-deadlines", "your own version");
        assertThat(run("calc", CASE.toString())).isZero();
        assertThat(Fixtures.plain(terminal.err())).contains("as it was saved", "30 days → 21 days");
    }

    private int run(String... arguments) {
        terminal.clear();
        List<String> all =
                Stream.concat(Stream.of(arguments), Stream.of("--lang", "en")).toList();
        return terminal.run(home, all);
    }
}

package pl.tariffworkbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.testing.Tables;

/** Runs {@code series} on the small files of {@code samples/series}, whose format is described in its first file. */
class SeriesLayoutsTest {

    private static final Pattern ARGUMENT = Pattern.compile("\"([^\"]*)\"|\\S+");

    @TempDir
    Path folder;

    @ParameterizedTest(name = "{0} {2}")
    @MethodSource("examples")
    void givesTheTotalOrAsks(String name, String content, String options, String expected) throws FileProblem {
        List<String> arguments = ARGUMENT.matcher(options)
                .results()
                .map(word -> word.group(1) == null ? word.group() : word.group(1))
                .toList();

        assertThat(SeriesOutput.of(Tables.write(folder, content), arguments).summary())
                .as(name)
                .isEqualTo(expected);
    }

    static List<Arguments> examples() throws IOException {
        List<Arguments> examples = new ArrayList<>();
        try (Stream<Path> files = Files.list(Tables.SAMPLES.resolve("series"))) {
            for (Path file : files.sorted().toList()) {
                Stream.of(Files.readString(file).split("(?m)^=== ")).skip(1).forEach(block -> addRuns(block, examples));
            }
        }
        return examples;
    }

    private static void addRuns(String block, List<Arguments> examples) {
        List<String> lines = block.lines().toList();
        String content =
                lines.stream().skip(1).filter(line -> !line.startsWith("> ")).collect(Collectors.joining("\n"));
        lines.stream()
                .filter(line -> line.startsWith("> "))
                .map(line -> line.substring(1).split("=>", 2))
                .forEach(run -> examples.add(Arguments.of(lines.get(0), content, run[0].strip(), run[1].strip())));
    }
}

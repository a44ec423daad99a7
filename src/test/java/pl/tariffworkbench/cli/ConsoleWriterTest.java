package pl.tariffworkbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConsoleWriterTest {

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "Java 17 in a Polish console, cp852, , Cp1250, true, IBM852",
        "Java 17 into a file, , , Cp1250, false, UTF-8",
        "Java 19 in a Polish console, , cp852, Cp1250, true, IBM852",
        "Java 19 in a console while input is piped, , cp852, Cp1250, false, IBM852",
        "Java 19 in a console set to the system's page, , Cp1250, Cp1250, true, windows-1250",
        "Java 19 into a file, , Cp1250, Cp1250, false, UTF-8",
        "Linux with no locale, , ANSI_X3.4-1968, ANSI_X3.4-1968, true, UTF-8",
        "an unknown page, , cp0, Cp1250, true, UTF-8"
    })
    void aTerminalGetsItsCodePageAndAFileGetsUtf8(
            String situation, String before19, String from19, String system, boolean terminal, String expected) {
        Properties properties = new Properties();
        Optional.ofNullable(before19).ifPresent(page -> properties.put("sun.stdout.encoding", page));
        Optional.ofNullable(from19).ifPresent(page -> properties.put("stdout.encoding", page));
        properties.put("native.encoding", system);

        assertThat(ConsoleWriter.charsetOf("stdout", properties, () -> terminal).name())
                .isEqualTo(expected);
    }

    @Test
    void polishLettersStayWhereThePageHasThem() {
        String line = "Opłata „zimą”: 5 m³ × 2 − Σ α ≤ 3…";

        assertThat(shown(line, "IBM852")).isEqualTo("Opłata 'zimą': 5 m3 × 2 - sum alpha <= 3...");
        assertThat(shown(line, "IBM437")).isEqualTo("Oplata 'zima': 5 m3 x 2 - Σ α ≤ 3...");
    }

    @ParameterizedTest
    @ValueSource(strings = {"IBM852", "windows-1250", "IBM437", "ISO-8859-2"})
    void everySignOfOurTextsAndTariffsHasASubstitute(String page) throws IOException {
        Set<String> signs = new TreeSet<>();
        for (String folder : List.of("src/main/resources/texts", "tariffs")) {
            try (Stream<Path> files = Files.walk(Path.of(folder))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    Files.readString(file)
                            .codePoints()
                            .filter(sign -> sign > '~')
                            .forEach(sign -> signs.add(Character.toString(sign)));
                }
            }
        }

        assertThat(signs)
                .contains("ż", "−")
                .filteredOn(sign -> shown(sign, page).contains("?"))
                .isEmpty();
    }

    private static String shown(String text, String page) {
        Charset charset = Charset.forName(page);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (PrintWriter console = ConsoleWriter.on(bytes, charset)) {
            console.print(text);
        }
        return bytes.toString(charset);
    }
}

package pl.tariffworkbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.tariffworkbench.io.json.JsonObject;
import pl.tariffworkbench.io.json.JsonReader;
import pl.tariffworkbench.testing.Fixtures;

class CliTest {

    private static final String BOOKING =
            "'rule': 'storage.booking', 'tariff': 'gsp-2018', 'group': 'GIM Kawerna 1p', 'term': 'monthly', 'from': '2018-11-01', 'to': '2018-11-30'";

    @TempDir
    Path folder;

    private final Terminal terminal = new Terminal();

    @Test
    void meetsEveryExpectationOfTheStorageCases() {
        assertThat(run("calc", Fixtures.CASES.resolve("storage.json").toString(), "--lang", "en"))
                .isZero();
        assertThat(terminal.out()).contains("Expectations met: 31 of 31.");
    }

    @Test
    void explainsInPolish() throws IOException {
        assertThat(run("--lang=pl", "calc", caseOf("{" + BOOKING + ", 'packages': 10}"), "--explain"))
                .isZero();
        assertThat(terminal.out())
                .contains("Om = Sp × Np × Wp", "4 300 zł/miesiąc × 10 × 1,50", "pkt 6.1.1", "79 335,00 zł");
    }

    @Test
    void oneRefusedItemDoesNotStopTheOthers() throws Exception {
        int status = run(
                "calc",
                caseOf("{'id': 'a', " + BOOKING + ", 'pakages': 10}, {'id': 'b', " + BOOKING + ", 'packages': 10}"),
                "--json",
                "--lang",
                "en");

        JsonObject json = JsonObject.document(JsonReader.parse(terminal.out()), 1);
        JsonObject line = json.objects("items").get(1).objects("lines").get(0);
        assertThat(status).isEqualTo(1);
        assertThat(json.objects("items").get(0).object("refused").text("field")).isEqualTo("pakages");
        assertThat(List.of(
                        line.text("period"),
                        line.text("clause"),
                        line.number("amount").toString()))
                .containsExactly("2018-11", "6.1.1", "64500.00");
        assertThat(json.number("vat")).isEqualTo("14835.00");
    }

    @Test
    void theSummaryHasTotalsOnlyAndStillReportsADifference() throws IOException {
        assertThat(run(
                        "calc",
                        caseOf("{" + BOOKING + ", 'packages': 10, 'expect': {'net': 64500.01}}"),
                        "--summary",
                        "--json"))
                .isEqualTo(1);
        assertThat(terminal.out().strip()).isEqualTo("{\"net\": 64500.00, \"vat\": 14835.00, \"gross\": 79335.00}");
    }

    @Test
    void exportsButNeverOverTheCase() throws IOException {
        String file = caseOf("{" + BOOKING + ", 'packages': 10}");

        assertThat(run("calc", file, "--xlsx", folder.resolve("quote.xlsx").toString()))
                .isZero();
        assertThat(folder.resolve("quote.xlsx")).isNotEmptyFile();
        assertThat(run("calc", file, "--xlsx", file)).isEqualTo(2);
        assertThat(Path.of(file)).content().contains("storage.booking");
    }

    @Test
    void aNeedIsSettledAndWrittenAsAPdfButNeverOverItsCase() throws IOException {
        String file = Files.copy(Path.of("src/test/resources/formats/case-1-quote.json"), folder.resolve("need.json"))
                .toString();

        assertThat(run(
                        "calc",
                        file,
                        "--json",
                        "--pdf",
                        folder.resolve("quote.pdf").toString()))
                .isZero();

        assertThat(terminal.out()).contains("401654.59", "MZW1pe");
        assertThat(folder.resolve("quote.pdf"))
                .content(StandardCharsets.ISO_8859_1)
                .startsWith("%PDF");
        assertThat(run("calc", file, "--pdf", file)).isEqualTo(2);
    }

    @Test
    void brokenJsonGetsItsPlaceAndNoTrace() throws IOException {
        assertThat(run("calc", caseOf("\n{'id' 1}"), "--lang", "en")).isEqualTo(2);
        assertThat(terminal.err()).contains("Line 2, column 7").doesNotContain("Exception");
        assertThat(terminal.out()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "calc --lang pl, Brakuje argumentu",
        "calc x --jsno --lang en, --jsno",
        "tariffs --lang de, de",
        "calc none.json --lang en, no such file",
        "--lang en, Name a command"
    })
    void unusableArgumentsAreNamed(String arguments, String expected) {
        assertThat(run(arguments.split(" ", -1))).isEqualTo(2);
        assertThat(terminal.err()).contains(expected);
    }

    @Test
    void listsTheVersionsAndHelpsInPolish() {
        assertThat(run("tariffs")).isZero();
        assertThat(run("calc", "--help", "--lang", "pl")).isZero();
        assertThat(terminal.out()).contains("gsp-2018", "cmc-2013", "Użycie:", "Wypisz tylko sumy.");
    }

    private String caseOf(String items) throws IOException {
        return Files.writeString(
                        folder.resolve("case.json"), ("{'format': 1, 'items': [" + items + "]}").replace('\'', '"'))
                .toString();
    }

    private int run(String... arguments) {
        return terminal.run(folder.resolve("home"), List.of(arguments));
    }
}

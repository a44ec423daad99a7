package pl.tariffworkbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.tariffworkbench.testing.document.GasTariff;
import pl.tariffworkbench.testing.document.TestDocument;

class DocumentTablesCommandTest {

    @TempDir
    Path home;

    private final Terminal terminal = new Terminal();

    @Test
    void printsEachTableWithItsPageAsJson() throws IOException {
        Path file = GasTariff.sixAreas().write(home, "tariff", TestDocument.Format.RULED_PDF);

        assertThat(terminal.run(home, List.of("tables", file.toString(), "--json")))
                .isZero();

        JsonNode tables = new ObjectMapper().readTree(terminal.out()).get("tables");
        assertThat(tables).hasSize(6);
        assertThat(tables.get(5).get("page").intValue()).isEqualTo(5);
        assertThat(tables.get(5).get("rows").get(9)).hasToString("[\"W-3.9\",\"58,66\",\"–\",\"6,087\"]");
    }

    @Test
    void printsThemForAPersonToRead() {
        Path file = GasTariff.sixAreas().write(home, "tariff", TestDocument.Format.DOCX);

        assertThat(terminal.run(home, List.of("tables", file.toString(), "--lang", "en")))
                .isZero();
        assertThat(terminal.out()).contains("Tables found: 6", "Page 3").containsPattern("W-3.6 +\\| 49,78 ");
    }

    @Test
    void aCommandThatWantsAVersionSaysHowToReadAPdf() throws IOException {
        assertThat(terminal.run(home, List.of("check", TestDocument.scan(home).toString(), "--lang", "en")))
                .isEqualTo(2);
        assertThat(terminal.err()).contains("This is a PDF", "From a document");
    }

    @Test
    void saysThatAScanHasNoTextToRead() throws IOException {
        assertThat(terminal.run(home, List.of("tables", TestDocument.scan(home).toString(), "--lang", "en")))
                .isEqualTo(2);
        assertThat(terminal.err()).contains("scan with no text layer");
        assertThat(terminal.out()).isEmpty();
    }
}

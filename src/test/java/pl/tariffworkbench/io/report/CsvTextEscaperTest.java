package pl.tariffworkbench.io.report;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTextEscaperTest {

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1/2018",
                "007",
                "12E3",
                "1-2",
                "6.1.1",
                "1,50",
                "12:30",
                "5%",
                "(5)",
                "5 zł",
                "MAR1",
                "1 paź",
                "5-IV",
                "590123456789012345",
                " 7",
                "TRUE",
                "Fałsz",
                "#N/A",
                "#DIV/0!"
            })
    void whatASpreadsheetWouldConvertIsQuoted(String name) {
        assertThat(CsvTextEscaper.of(name)).isEqualTo("=\"" + name + "\"");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "12", "winter", "b12", "W-3.6", "GSP 1/2018", "§ 6.1.1", "pkt 6.1.1", "May", "1\")&A1&(\"1"})
    void otherTextsStayAsTheyAre(String name) {
        assertThat(CsvTextEscaper.of(name)).isEqualTo(name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", " +48", "-5", "@SUM(A1)", "\t1"})
    void theStartOfAFormulaGetsAnApostrophe(String name) {
        assertThat(CsvTextEscaper.of(name)).isEqualTo("'" + name);
    }
}

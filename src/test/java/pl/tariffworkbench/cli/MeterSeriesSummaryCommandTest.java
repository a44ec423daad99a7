package pl.tariffworkbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Sheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.testing.Tables;

class MeterSeriesSummaryCommandTest {

    private static final String TWO_POINTS = """
            Data;Punkt;Stan [m3];Zużycie [m3]
            2013-01-31;A;510;10
            2013-01-31;B;75;5
            2013-02-01;A;522;12
            2013-02-01;B;81;6
            2013-02-02;A;522;-9999
            2013-02-02;B;88;7
            """;

    private final Terminal terminal = new Terminal();

    @TempDir
    Path folder;

    @Test
    void printsEachQuestionWithTheOptionsThatAnswerIt() {
        assertThat(run(Tables.write(folder, TWO_POINTS), "--lang", "en")).isEqualTo(1);

        assertThat(terminal.out())
                .contains("Column “Punkt” tells several series apart.", "--filter Punkt=B", "--filter \"Punkt=*\"")
                .doesNotContain("Sum");
    }

    @Test
    void printsTheMonthsTheBadRowsAndTheColumnsLeftOut() {
        assertThat(run(Tables.write(folder, TWO_POINTS), "--filter", "punkt=a", "--lang", "pl"))
                .isEqualTo(1);

        assertThat(terminal.out())
                .contains(
                        "Suma: 22 m³",
                        "10 m³ (dane niepełne)",
                        "Wiersz 6, kolumna „Zużycie [m3]”",
                        "Pominięte kolumny liczb: Stan [m3].");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --filter | Punkt=C | A, B
            --value  | Zuzcie  | There is no column “Zuzcie”
            --unit   | therms  | thousand-m3
            --date   | Punkt   | No row has a date in column “Punkt”
            """)
    void refusesAnOptionThatDoesNotFitTheFile(String option, String value, String message) {
        assertThat(run(Tables.write(folder, TWO_POINTS), option, value, "--lang", "en"))
                .isEqualTo(2);

        assertThat(terminal.err()).contains(message);
        assertThat(terminal.out()).isEmpty();
    }

    /** Each time is the one above plus an hour, as a spreadsheet adds it, with five milliseconds lost each time. */
    @Test
    void readsASpreadsheetsDriftingTimes() throws IOException, FileProblem {
        Path file = Tables.workbook(folder, book -> {
            Sheet sheet = Tables.sheet(book, "Dane", "Czas od,Zużycie [m3]\n" + "2013-01-01 06:00,10\n".repeat(744));
            for (int row = 2; row <= 744; row++) {
                double above = sheet.getRow(row - 1).getCell(0).getNumericCellValue();
                sheet.getRow(row).getCell(0).setCellValue(above + 1.0 / 24 - 0.005 / 86_400);
            }
        });

        SeriesOutput output = SeriesOutput.of(file, List.of());

        assertThat(output.summary()).isEqualTo("7440 m³; 2013-01-01..2013-01-31");
        assertThat(output.json().number("count")).isEqualTo("744");
    }

    @Test
    void givesNoTotalForOneOfSeveralSheetsUntilItIsNamed() throws IOException, FileProblem {
        Path file = Tables.workbook(folder, book -> {
            Tables.sheet(book, "Styczeń", "Data,m3\n2013-01-01,10\n2013-01-02,12");
            Tables.sheet(book, "Luty", "Data,m3\n2013-02-01,7\n2013-02-02,5");
        });

        assertThat(SeriesOutput.of(file, List.of()).summary()).isEqualTo("asks sheet");
        assertThat(SeriesOutput.of(file, List.of("--sheet", "Luty")).summary())
                .isEqualTo("12 m³; 2013-02-01..2013-02-02");
    }

    @Test
    void saysWhenTheFilesOwnTotalDiffers() throws FileProblem {
        Path file = Tables.write(folder, "Data;Zużycie [m3]\n2013-01-01;10\n2013-01-02;12\nRazem;33");

        assertThat(SeriesOutput.of(file, List.of()).json().texts("notes"))
                .contains("The file states a total of 33, but its rows add up to 22. Check which is right.");
    }

    @Test
    void pointsOutAStatusThatVoidsAReading() throws FileProblem {
        Path file = Tables.write(folder, "Data;Zużycie [m3];Status\n2013-01-01;10;OK\n2013-01-02;0;Brak danych");

        assertThat(SeriesOutput.of(file, List.of()).json().texts("notes"))
                .singleElement()
                .asString()
                .contains("“Brak danych” in column “Status”");
    }

    private int run(Path file, String... options) {
        return terminal.run(
                folder,
                Stream.concat(Stream.of("series", file.toString()), Stream.of(options))
                        .toList());
    }
}

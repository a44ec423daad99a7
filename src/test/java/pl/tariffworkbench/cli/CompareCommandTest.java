package pl.tariffworkbench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.tariffworkbench.io.json.JsonWriter;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.OfficeSchemas;
import pl.tariffworkbench.testing.SamplePortfolio;
import pl.tariffworkbench.testing.Workbooks;

class CompareCommandTest {

    @TempDir
    Path folder;

    private final Terminal terminal = new Terminal();

    @Test
    void printsWhatChangedAndWhatItDoesToTheTypicalCustomers() {
        assertThat(compare("gsp-2018", "GSP-2023")).isZero();

        assertThat(terminal.out())
                .contains(
                        "4 300 -> 884 zł/month, +2.8% per MWh (nominal -79.4%)",
                        "withdrawn: GIM Kawerna 90/40 1p",
                        "Importer, firm packages at Kawerna",
                        "+72 000.00 zł",
                        "Total change");
    }

    @Test
    void takesFilesAndACaseAndPrintsJson() throws IOException {
        // The same id as the shipped version, with one other rate.
        Path edited = Files.writeString(
                folder.resolve("new.json"),
                Files.readString(Path.of("tariffs/gsp-2018.json")).replace("\"packages\": 4300", "\"packages\": 4343"));
        Path document = Files.writeString(folder.resolve("case.json"), """
                {"format": 1, "items": [{"id": "a", "rule": "storage.booking", "tariff": "gsp-2018", "term": "monthly",
                 "group": "GIM Kawerna 1p", "from": "2018-11-01", "to": "2018-11-30", "packages": 10}]}""");

        assertThat(compare("gsp-2018", edited.toString(), "--case", document.toString(), "--json"))
                .isZero();

        assertThat(JsonWriter.oneLine(Fixtures.json(terminal.out().replace("'", ""))))
                .contains(
                        "\"status\": \"changed\", \"old\": {\"value\": 4300,",
                        "\"difference\": 43, \"percent\": 1.0000",
                        "\"impact\": {\"old\": 64500.00, \"new\": 65145.00, \"change\": 645.00",
                        "\"table\": \"rates\", \"row\": \"GIM Kawerna 1p\", \"column\": \"packages\", \"amount\": 645.00");
    }

    @Test
    void comparesThreeVersionsOnAPortfolioAndWritesTheMemo() throws IOException {
        Path memo = folder.resolve("memo.docx");
        String bookings = SamplePortfolio.writeTo(folder).toString();

        assertThat(compare(
                        "gsp-2018",
                        "gsp-2023",
                        "gsp-2018",
                        "--case",
                        bookings,
                        "--price-index",
                        "100;125,5;200",
                        "--docx",
                        memo.toString()))
                .isZero();

        assertThat(terminal.out())
                .contains("GSP 1/2018 -> GSP 1/2023 -> GSP 1/2018", "4.42 (102.8 / 81.9)", "764 754.79 (100.0 / 50.0)");
        OfficeSchemas.assertValid(memo);
    }

    @Test
    void aSuccessorIsPricedAndAMisspeltOneRefused() {
        assertThat(compare("gsp-2018", "gsp-2023", "--successor", "GIM Kawerna 90/40 1p=GIM Kawrna 1p"))
                .isEqualTo(2);
        assertThat(compare("gsp-2018", "gsp-2023", "--price-index", "100")).isEqualTo(2);
        assertThat(terminal.err()).contains("Did you mean “GIM Kawerna 1p”?", "one level for each version");

        assertThat(compare("gsp-2018", "gsp-2023", "--successor", "gim kawerna 90/40 1p=GIM Kawerna 1p", "--json"))
                .isZero();
        assertThat(terminal.out())
                .contains("is priced as GIM Kawerna 1p", "\"examples\": true")
                .doesNotContain("not-priced");
    }

    @Test
    void refusesWhatCannotBeComparedAndNeverOverwritesItsSources() throws IOException {
        Path version = Files.copy(Path.of("tariffs/gsp-2023.json"), folder.resolve("new.json"));

        assertThat(compare("gsp-2018", "sgt-2016")).isEqualTo(2);
        assertThat(compare("gsp-2018", "gsp2023")).isEqualTo(2);
        assertThat(compare("gsp-2018")).isEqualTo(2);
        assertThat(compare("gsp-2018", version.toString(), "--xlsx", version.toString()))
                .isEqualTo(2);

        assertThat(terminal.err()).contains("two versions of one family", "Did you mean “gsp-2023”?", "Missing: NEW");
        assertThat(terminal.out()).isEmpty();
        assertThat(version).hasSameBinaryContentAs(Path.of("tariffs/gsp-2023.json"));
    }

    @Test
    void theWorkbookRecalculatesToWhatItStoresAndLeavesNothingUnexplained() throws IOException {
        Path file = folder.resolve("comparison.xlsx");
        assertThat(compare(
                        "gsp-2018",
                        "gsp-2023",
                        "--case",
                        Fixtures.CASES.resolve("storage.json").toString(),
                        "--xlsx",
                        file.toString()))
                .isZero();

        try (XSSFWorkbook workbook = new XSSFWorkbook(Files.newInputStream(file))) {
            Workbooks.assertFormulasGiveStoredNumbers(workbook, 100);
            OfficeSchemas.assertValid(file);

            Row kawerna = workbook.getSheet("Tables").getRow(3);
            assertThat(kawerna.getCell(6).getNumericCellValue()).isCloseTo(0.0279, within(1e-4));
            assertThat(kawerna.getCell(7).getNumericCellValue()).isCloseTo(-0.7944, within(1e-4));
            Sheet causes = workbook.getSheet("Causes");
            assertThat(causes.getRow(causes.getLastRowNum()).getCell(4).getNumericCellValue())
                    .isZero();
            assertThat(workbook.getSheet("Left out").getLastRowNum()).isGreaterThan(3);
            assertThat(workbook.getSheet("Charts").getDrawingPatriarch().getCharts())
                    .hasSize(2);
        }
    }

    @Test
    void anEmptyCaseAndVersionsThatDoNotDifferStillExport() throws IOException {
        Path document = Files.writeString(folder.resolve("case.json"), "{\"format\": 1, \"items\": []}");
        Path file = folder.resolve("same.xlsx");

        assertThat(compare("cmc-2013", "cmc-2013", "--case", document.toString(), "--xlsx", file.toString()))
                .isZero();

        assertThat(terminal.out()).contains("hold the same figures", "no item has an amount");
        assertThat(file).isNotEmptyFile();
    }

    private int compare(String... arguments) {
        List<String> all = Stream.concat(Stream.of("compare", "--lang", "en"), Arrays.stream(arguments))
                .toList();
        return terminal.run(folder.resolve("home"), all);
    }
}

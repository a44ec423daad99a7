package pl.tariffworkbench.io.portfolio;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.io.examples.ExampleItems;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.file.UserFolder;
import pl.tariffworkbench.io.table.CsvOrXlsxTable;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.Tables;
import pl.tariffworkbench.text.Language;
import pl.tariffworkbench.text.Texts;

class WorkbookImportTest {

    private static final String CLEAN = Tables.bookings();

    @TempDir
    Path folder;

    @Test
    void readsTypedCellsFromTheSheetThatHoldsThePortfolio() throws Exception {
        assertClean(book -> {
            Tables.sheet(book, "Okładka", "Rezerwacje,2018\nAutor,dział handlowy");
            Tables.sheet(book, "Stare", CLEAN.replace(",10,", ",99,"));
            book.setSheetHidden(1, true);
            Tables.sheet(book, "Dane", "Portfel\n\n" + CLEAN.replace("7.5", "7.500000000000001"));
        });
    }

    @Test
    void readsThe1904DateSystem() throws Exception {
        assertClean(book -> {
            book.getCTWorkbook().getWorkbookPr().setDate1904(true);
            Tables.sheet(book, "Dane", CLEAN.replace("2018-11-01", "41943"));
        });
    }

    @Test
    void readsFormulasWithAndWithoutSavedResults() throws Exception {
        String formulas = CLEAN.replace("20000", "=H2*2000")
                .replace("2018-11-30", "=F2+29")
                .replace("MZW1r", "=\"MZW\"&\"1r\"");

        assertClean(book -> Tables.sheet(book, "Dane", formulas));
        assertClean(book -> {
            Tables.sheet(book, "Dane", formulas);
            book.getCreationHelper().createFormulaEvaluator().evaluateAll();
        });
    }

    @Test
    void doesNotTrustTheZeroThatAScriptStoresForAFormula() throws Exception {
        assertClean(book -> {
            Tables.sheet(book, "Dane", CLEAN.replace("12.5", "=25/2"))
                    .getRow(3)
                    .getCell(10)
                    .setCellValue(0);
            book.setForceFormulaRecalculation(true);
        });
    }

    @Test
    void appliesAMergedCellToEachOfItsRows() throws Exception {
        assertClean(
                book -> Tables.sheet(book, "Dane", CLEAN.replaceAll("(Ciepłownia|Huta|Obrót),storage.booking", "$1,"))
                        .addMergedRegion(CellRangeAddress.valueOf("B2:B5")));
    }

    @Test
    void refusesCellsThatTheSpreadsheetHasSpoilt() throws Exception {
        Path file = Tables.workbook(folder, book -> {
            Sheet sheet = Tables.sheet(
                    book,
                    "Dane",
                    CLEAN.replace("7.5", "2018-05-07")
                            .replace("MZW1r", "2018-06-03")
                            .replace(",4,", ",=H5+1,"));
            sheet.getRow(1).getCell(7).setCellErrorValue(FormulaError.DIV0.getCode());
        });

        assertThat(Tables.problems(Tables.portfolio(file)))
                .satisfiesExactly(
                        problem -> assertThat(problem)
                                .startsWith("Row 2, column “packages”: The cell holds the error #DIV/0!"),
                        problem -> assertThat(problem).startsWith("Row 3, column “injection”: The cell holds a date"),
                        problem -> assertThat(problem)
                                .startsWith("Row 4, column “group”: The spreadsheet has turned this code into a date"),
                        problem -> assertThat(problem)
                                .startsWith("Row 5, column “packages”: The cell holds a formula with no saved result"));
    }

    @Test
    void readsBackTheTemplateOfEveryRule() throws FileProblem {
        Path file = folder.resolve("template.xlsx");
        List<Rule> rules = Fixtures.CALCULATOR.rules().rules();
        // The languages take turns, which halves the number of workbooks.
        for (Texts texts : List.of(Fixtures.ENGLISH, Fixtures.POLISH)) {
            for (Rule rule : rules.stream()
                    .filter(any -> rules.indexOf(any) % 2 == (texts.language() == Language.POLISH ? 0 : 1))
                    .toList()) {
                new PortfolioTemplate(Fixtures.CALCULATOR, texts)
                        .write(rule, ExampleItems.of(rule, texts.get("import.template.example")), file);
                Portfolio portfolio = Tables.portfolio(file);

                assertThat(Tables.problems(portfolio)).as(rule.id()).isEmpty();
                assertThat(portfolio.columns())
                        .as(rule.id())
                        .allMatch(column -> column.status() == PortfolioColumnUse.Status.READ);
                assertThat(portfolio.items().get(0).inputs())
                        .as(rule.id())
                        .matches(ExampleItems.of(rule, "").inputs()::sameAs);
            }
        }
        assertThat(CsvOrXlsxTable.read(
                                file,
                                null,
                                new KnownPortfolioHeadings(Fixtures.CALCULATOR.rules())::suits,
                                Progress.IGNORED)
                        .suitable())
                .containsExactly("Pozycje");
    }

    @Test
    void opensTheFirstFormatOfRememberedMappings() throws IOException {
        Files.copy(
                Path.of("src/test/resources/formats/import-mappings-1.json"), folder.resolve("import-mappings.json"));
        List<Message> problems = new ArrayList<>();

        assertThat(PortfolioMappingStore.in(new UserFolder(folder), problems::add)
                        .find(List.of("PRODUKT", "Term", "Opiekun")))
                .contains(new ManualPortfolioColumnMapping(
                        Map.of(0, "group", 2, ManualPortfolioColumnMapping.IGNORE), "storage.booking"));
        assertThat(problems).isEmpty();
    }

    private void assertClean(Consumer<XSSFWorkbook> content) throws IOException, FileProblem {
        Portfolio portfolio = Tables.portfolio(Tables.workbook(folder, content));

        assertThat(Tables.problems(portfolio)).isEmpty();
        assertThat(portfolio.items())
                .isEqualTo(Tables.portfolio(Tables.BOOKINGS).items());
    }
}

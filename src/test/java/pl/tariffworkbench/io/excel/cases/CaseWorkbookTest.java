package pl.tariffworkbench.io.excel.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pl.tariffworkbench.testing.Fixtures.CALCULATOR;
import static pl.tariffworkbench.testing.Fixtures.ENGLISH;
import static pl.tariffworkbench.testing.Fixtures.POLISH;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.TermTraversal;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.ExpectedOutcome;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.Vat;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.excel.sheet.FilterableSheetTable;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.text.Texts;

class CaseWorkbookTest {

    private static final Vat BY_LINE = new Vat(BigDecimal.valueOf(8), Vat.Basis.LINE);

    private static final LocalDate NEW_YEAR = LocalDate.of(2019, 1, 1);

    private static final Item BOOKING = Fixtures.item("""
            'id': 'winter', 'rule': 'storage.booking', 'tariff': 'gsp-2018', 'group': 'GIM Kawerna 1p',
            'term': 'monthly', 'from': '2018-11-01', 'to': '2019-02-28', 'packages': 10,
            'curtailments': [{'start': '2018-12-03T06:00', 'hours': 29, 'cause': 'operator', 'percent': 40,
                              'direction': 'withdrawal'}]""");

    private static final Case QUOTE = Case.EMPTY.withItems(List.of(BOOKING));

    @TempDir
    Path folder;

    @Test
    void everyWorkedCaseEvaluatesToTheEnginesAmountsInBothLanguages() {
        for (Case worked : Fixtures.workedCases()) {
            assertExports(worked, ENGLISH, FilterableSheetTable.EXCEL_ROWS);
            assertExports(worked.withVat(BY_LINE), POLISH, FilterableSheetTable.EXCEL_ROWS);
        }
    }

    @Test
    void anEmptyCaseHasTotalsOfZero() {
        assertThat(assertExports(Case.EMPTY, ENGLISH, FilterableSheetTable.EXCEL_ROWS)
                        .named("Total_gross"))
                .isZero();
    }

    @Test
    void opensAtTheSummaryWithEveryTableFrozenAndReadyToPrint() {
        Workbook workbook = ExportedWorkbook.of(QUOTE, ENGLISH, folder).workbook();

        assertThat(workbook)
                .extracting(Sheet::getSheetName)
                .containsExactly("Summary", "Lines", "Findings", "Inputs", "Tariff figures", "Workings", "Notices");
        assertThat(workbook)
                .filteredOn(Sheet::isSelected)
                .containsExactly(workbook.getSheetAt(workbook.getActiveSheetIndex()))
                .containsExactly(workbook.getSheet("Summary"));
        assertThat(workbook).filteredOn(sheet -> !sheet.isSelected()).allSatisfy(sheet -> {
            assertThat(sheet.getPaneInformation().isFreezePane()).isTrue();
            assertThat(sheet.getRepeatingRows().formatAsString()).isEqualTo("3:3");
            assertThat(sheet.getFitToPage()).isTrue();
        });
    }

    @Test
    void anEditedQuantityGivesWhatTheEngineGives() {
        ExportedWorkbook exported = ExportedWorkbook.of(QUOTE, ENGLISH, folder);

        exported.edit("excel.inputs", "Np", 737);

        Item larger = BOOKING.withInputs(BOOKING.inputs().with("packages", Value.of(737)));
        exported.assertEvaluatesAs(QUOTE.withItems(List.of(larger)), CALCULATOR);
    }

    @Test
    void anEditedRateReachesEveryItem() {
        Case document = QUOTE.withVat(BY_LINE).withItems(List.of(BOOKING, BOOKING.withId("again")));
        ExportedWorkbook exported = ExportedWorkbook.of(document, POLISH, folder);

        exported.edit("excel.figures", "Sp", 4567.89);

        Figure rate = TermTraversal.find(
                        Figure.class,
                        CALCULATOR.settle(BOOKING).outcome().lines().get(0).working())
                .get(0);
        TariffVersion edited =
                rate.version().withCell(rate.address(), rate.cell().edited(Value.of(new BigDecimal("4567.89"))));
        exported.assertEvaluatesAs(document, CALCULATOR.withLibrary(Fixtures.LIBRARY.with(edited)));
    }

    @Test
    void anEditedVatRateMovesTheTotalsOnEitherBasis() {
        for (Vat.Basis basis : Vat.Basis.values()) {
            ExportedWorkbook exported =
                    ExportedWorkbook.of(QUOTE.withVat(new Vat(BigDecimal.TEN, basis)), ENGLISH, folder);

            exported.edit("excel.inputs", "VAT rate", 5.5);

            exported.assertEvaluatesAs(QUOTE.withVat(new Vat(new BigDecimal("5.5"), basis)), CALCULATOR);
        }
    }

    @Test
    void vatIsTotalledByRateAndEachRateCanBeChanged() {
        BigDecimal reduced = BigDecimal.valueOf(8);
        List<Item> items = List.of(BOOKING, BOOKING.withId("exempt").withVat(BigDecimal.ZERO));
        for (Vat.Basis basis : Vat.Basis.values()) {
            Vat vat = Vat.STANDARD.withBasis(basis);
            Case document = QUOTE.withItems(items).withVat(vat.withChanges(List.of(new Vat.Change(NEW_YEAR, reduced))));
            ExportedWorkbook exported = assertExports(document, ENGLISH, FilterableSheetTable.EXCEL_ROWS);
            assertThat(CALCULATOR.totals(document).byRate()).hasSize(3);

            exported.edit("excel.inputs", "VAT rate of the lines exported at 8%", 23);

            exported.assertEvaluatesAs(document.withVat(vat), CALCULATOR);
        }
    }

    @Test
    void aQuotesFormulasShowTheTariffsSymbols() {
        ExportedWorkbook exported = ExportedWorkbook.of(QUOTE, ENGLISH, folder);

        assertThat(exported.rows("excel.lines"))
                .map(row -> row.getCell(ExportedWorkbook.LINE_NET).getCellFormula())
                .contains("ROUND(ROUND(Sp*Np*Wp,8),2)")
                .noneMatch(formula -> formula.contains("$"));
    }

    @Test
    void aDraftIsMarkedOnEveryPageAndItsCarriedFiguresGiveTheirOrigin() {
        TariffVersion draft = Fixtures.version("gsp-2018").copy("next", "Next year");
        Calculator calculator = CALCULATOR.withLibrary(Fixtures.LIBRARY.with(draft));
        Case document = QUOTE.withItems(List.of(BOOKING.withTariff("next")));

        ExportedWorkbook exported =
                ExportedWorkbook.of(document, calculator, ENGLISH, folder, FilterableSheetTable.EXCEL_ROWS);

        assertThat(exported.workbook())
                .allMatch(sheet -> sheet.getHeader().getCenter().contains("DRAFT"));
        assertThat(exported.workbook().getSheetAt(0).getRow(1).getCell(0).getStringCellValue())
                .isEqualTo("Next year is a draft, not a published tariff.");
        assertThat(exported.strings()).contains("Next year (draft)", "From GSP 1/2018; not yet confirmed.");
        assertThat(ExportedWorkbook.of(QUOTE, ENGLISH, folder).workbook())
                .allMatch(sheet -> sheet.getHeader().getCenter().isEmpty());
    }

    @Test
    void tablesThatOutgrowASheetContinueOnTheNext() {
        Case portfolio = QUOTE.withVat(BY_LINE).withItems(Collections.nCopies(61, BOOKING));

        ExportedWorkbook exported = assertExports(portfolio, POLISH, 42);

        assertThat(exported.workbook())
                .allSatisfy(sheet -> assertThat(sheet.getLastRowNum()).isLessThan(42));
        assertThat(exported.workbook())
                .extracting(Sheet::getSheetName)
                .startsWith("Podsumowanie", "Pozycje", "Pozycje (2)", "Opłaty", "Opłaty (2)");
        assertThat(exported.rows("excel.items")).hasSize(61);
    }

    @Test
    void aRefusedItemIsListedWithItsReasonAndLeftOutOfTheTotals() {
        Item wrong = BOOKING.withInputs(BOOKING.inputs().with("packages", Value.of("ten")));
        Item unknown = new Item("odd", "no.such.rule", null, BOOKING.inputs(), null);

        ExportedWorkbook exported = assertExports(
                QUOTE.withItems(List.of(wrong, BOOKING, unknown)), ENGLISH, FilterableSheetTable.EXCEL_ROWS);

        assertThat(exported.strings())
                .contains("Refused, and left out of the totals: 2 of 3.", "ten")
                .anyMatch(text -> text.contains("Packages: “ten” cannot be used."))
                .anyMatch(text -> text.contains("There is no rule “no.such.rule”."));
    }

    @Test
    void invoicedAmountsAreHeldAgainstTheCalculatedOnesAndFollowAChange() {
        BigDecimal net = CALCULATOR.settle(BOOKING).outcome().net().zloty();
        Item high = BOOKING.withExpect(ExpectedOutcome.ofNet(net.add(new BigDecimal("0.01"))));
        Item refused = high.withInputs(BOOKING.inputs().with("packages", Value.of("ten")));
        ExportedWorkbook exported = assertExports(
                QUOTE.withItems(List.of(high, BOOKING, refused)), ENGLISH, FilterableSheetTable.EXCEL_ROWS);
        List<Row> rows = exported.rows("excel.invoices");

        assertThat(rows)
                .map(row -> row.getCell(5).getStringCellValue())
                .containsExactly("Invoiced too high", "Cannot be checked", "");
        assertThat(exported.evaluate(rows.get(2).getCell(4))).isEqualByComparingTo("0.01");

        exported.edit("excel.inputs", "Np", 11);
        assertThat(exported.evaluator().evaluate(rows.get(0).getCell(5)).getStringValue())
                .isEqualTo("Invoiced too low");
    }

    @Test
    void usersTextStaysTextHoweverLongOrOdd() {
        Case document = Case.EMPTY
                .withTitle("=1+1")
                .withCustomer("A\0B" + "x".repeat(40_000))
                .withItems(List.of(BOOKING.withId("@SUM(A1)")));

        ExportedWorkbook exported = assertExports(document, ENGLISH, FilterableSheetTable.EXCEL_ROWS);

        assertThat(exported.strings())
                .contains("=1+1", "@SUM(A1)")
                .anyMatch(text -> text.startsWith("Prepared for: A Bxx") && text.endsWith("x…"));
    }

    @Test
    void reportsProgressAndLeavesNothingBehindWhenCancelled() throws IOException {

        Path file = Files.writeString(folder.resolve("quote.xlsx"), "old");
        List<Long> reached = new ArrayList<>();
        Progress cancelling = (done, total) -> {
            reached.add(done);
            if (done == total - 1) {

                throw new CancellationException();
            }
        };
        Case three = QUOTE.withItems(Collections.nCopies(3, BOOKING));

        assertThatThrownBy(() -> export(three, file, cancelling)).isInstanceOf(CancellationException.class);

        assertThat(reached).containsExactly(1L, 2L);
        assertThat(file).hasContent("old");

        assertThat(folder.toFile().list()).containsExactly("quote.xlsx");
    }

    private static Path export(Case document, Path file, Progress progress) {
        try {
            CaseWorkbook.write(document, CALCULATOR, ENGLISH, file, progress);
            return file;
        } catch (FileProblem e) {
            throw new AssertionError(e);
        }
    }

    private ExportedWorkbook assertExports(Case document, Texts texts, int rowLimit) {
        ExportedWorkbook exported = ExportedWorkbook.of(document, CALCULATOR, texts, folder, rowLimit);
        exported.assertEvaluatesAs(document, CALCULATOR);
        exported.assertCachedValuesAreTrue();
        return exported;
    }
}

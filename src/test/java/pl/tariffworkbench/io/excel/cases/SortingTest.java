package pl.tariffworkbench.io.excel.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.tariffworkbench.testing.Fixtures.CALCULATOR;
import static pl.tariffworkbench.testing.Fixtures.ENGLISH;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Sheet;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.ExpectedOutcome;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.Vat;
import pl.tariffworkbench.testing.OfficeSchemas;
import pl.tariffworkbench.testing.RandomBookings;
import pl.tariffworkbench.testing.Workbooks;

/** A quote and a large case have different formulas, and both must stand what a reader does to a list. */
class SortingTest {

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(ints = {6, 61})
    void everyListHasFiltersAndKeepsItsValuesWhenSorted(int items) {
        ExportedWorkbook exported = ExportedWorkbook.of(invoiced(items), ENGLISH, folder);
        List<String> sorted = new ArrayList<>();

        for (Sheet sheet : exported.workbook()) {
            if (!sheet.getSheetName().equals("Summary") && !sheet.getProtect()) {
                exported.reverse(sheet);
                sorted.add(sheet.getSheetName());
            }
        }

        assertThat(sorted)
                .contains("Invoice check", "Lines", "Notices")
                .contains(items == 6 ? "Tariff figures" : "Items");
        assertThat(exported.rows("excel.lines").get(0).getCell(0).getStringCellValue())
                .isEqualTo("7");
        exported.assertCachedValuesAreTrue();
        OfficeSchemas.assertValid(folder.resolve(ExportedWorkbook.FILE));
    }

    @ParameterizedTest
    @ValueSource(ints = {6, 61})
    void aTextAmongTheAmountsIsPassedOverWithAWarning(int items) {
        Case document = invoiced(items).withVat(Vat.STANDARD);
        ExportedWorkbook exported = ExportedWorkbook.of(document, ENGLISH, folder);
        Cell amount = exported.rows("excel.lines").get(0).getCell(ExportedWorkbook.LINE_NET);
        BigDecimal lost = exported.evaluate(amount);

        amount.setBlank();
        amount.setCellValue("to be agreed");
        exported.evaluator().clearAllCachedResultValues();

        assertThat(exported.named("Total_net"))
                .isEqualByComparingTo(CALCULATOR.totals(document).net().zloty().subtract(lost));
        assertThat(Workbooks.cells(exported.workbook()))
                .filteredOn(cell -> cell.getCellType() == CellType.FORMULA
                        && cell.getSheet().getSheetName().equals("Summary"))
                .map(cell -> exported.evaluator().evaluate(cell))
                .noneMatch(value -> value.getCellType() == CellType.ERROR)
                .anyMatch(value -> value.formatAsString().contains("hold no number"));
    }

    /** The ids repeat, and are ones that SUMIF would confuse. A third of the invoices are right. */
    static Case invoiced(int count) {
        RandomBookings bookings = new RandomBookings(19);
        List<String> ids = List.of("7", "007", "*", ">1", "7");
        List<Item> items = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Item item = bookings.next().withId(ids.get(i % ids.size()));
            BigDecimal invoiced =
                    CALCULATOR.settle(item).outcome().net().zloty().add(BigDecimal.valueOf(i % 3 - 1));
            items.add(item.withExpect(ExpectedOutcome.ofNet(invoiced))
                    .withVat(i % 2 == 0 ? null : BigDecimal.valueOf(8)));
        }
        return Case.EMPTY.withVat(Vat.STANDARD.withBasis(Vat.Basis.LINE)).withItems(items);
    }
}

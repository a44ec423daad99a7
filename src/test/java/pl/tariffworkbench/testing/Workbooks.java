package pl.tariffworkbench.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellReference;

/** Looks into an exported workbook, and works its formulas out again. */
public final class Workbooks {
    private Workbooks() {}

    public static List<Cell> cells(Workbook workbook) {
        List<Cell> cells = new ArrayList<>();
        workbook.forEach(sheet -> sheet.forEach(row -> row.forEach(cells::add)));
        return cells;
    }

    public static Cell named(Workbook workbook, String name) {
        CellReference cell = new CellReference(workbook.getName(name).getRefersToFormula());
        return workbook.getSheet(cell.getSheetName()).getRow(cell.getRow()).getCell(cell.getCol());
    }

    /** A cell of the first row that begins with a label. */
    public static Cell beside(Sheet sheet, String label, int column) {
        for (Row row : sheet) {
            if (row.getCell(0) != null && row.getCell(0).toString().equals(label)) {
                return row.getCell(column);
            }
        }
        throw new AssertionError("No row “" + label + "” on " + sheet.getSheetName());
    }

    /** There are more than so many formulas, and each gives the number that is stored with it. */
    public static void assertFormulasGiveStoredNumbers(Workbook workbook, int moreThan) {
        FormulaEvaluator evaluator = workbook.getCreationHelper().createFormulaEvaluator();
        assertThat(cells(workbook))
                .filteredOn(cell -> cell.getCellType() == CellType.FORMULA)
                .hasSizeGreaterThan(moreThan)
                .allSatisfy(cell -> assertThat(evaluator.evaluate(cell).getNumberValue())
                        .as(cell.getCellFormula())
                        .isCloseTo(cell.getNumericCellValue(), within(1e-6)));
    }
}

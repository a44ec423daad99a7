package pl.tariffworkbench.io.excel.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellCopyPolicy;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.CellValue;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.cases.Totals;
import pl.tariffworkbench.domain.rule.Finding;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.io.excel.sheet.FilterableSheetTable;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.Workbooks;
import pl.tariffworkbench.text.Texts;

/** An export opened again, with its formulas evaluated by POI. */
record ExportedWorkbook(XSSFWorkbook workbook, FormulaEvaluator evaluator, Texts texts) {

    static final int LINE_NET = 6;
    static final int VALUE = 3;

    private static final int FIRST_ROW = 3;
    private static final int FINDING_ANSWER = 2;

    static final String FILE = "export.xlsx";

    static ExportedWorkbook of(Case document, Texts texts, Path folder) {
        return of(document, Fixtures.CALCULATOR, texts, folder, FilterableSheetTable.EXCEL_ROWS);
    }

    static ExportedWorkbook of(Case document, Calculator calculator, Texts texts, Path folder, int rowLimit) {
        try {
            Path file = folder.resolve(FILE);
            CaseWorkbook.write(document, calculator, texts, file, Progress.IGNORED, rowLimit);
            XSSFWorkbook workbook = new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(file)));
            return new ExportedWorkbook(workbook, workbook.getCreationHelper().createFormulaEvaluator(), texts);
        } catch (IOException | FileProblem e) {
            throw new AssertionError(e);
        }
    }

    /** The rows of a table, from all its sheets. */
    List<Row> rows(String titleKey) {
        List<Row> rows = new ArrayList<>();
        for (Sheet sheet : workbook) {
            if (sheet.getSheetName().startsWith(texts.get(titleKey))) {
                IntStream.rangeClosed(FIRST_ROW, sheet.getLastRowNum())
                        .mapToObj(sheet::getRow)
                        .filter(row -> row.getPhysicalNumberOfCells() > 0)
                        .forEach(rows::add);
            }
        }
        return rows;
    }

    List<Cell> cells() {
        return Workbooks.cells(workbook);
    }

    List<String> strings() {
        return cells().stream()
                .filter(cell -> cell.getCellType() == CellType.STRING)
                .map(Cell::getStringCellValue)
                .toList();
    }

    /** Types a number into the first row of the inputs or the figures whose label or symbol is the given one. */
    void edit(String titleKey, String name, double number) {
        Row found = rows(titleKey).stream()
                .filter(row -> row.getCell(1).getStringCellValue().startsWith(name)
                        || row.getCell(2).getStringCellValue().equals(name))
                .findFirst()
                .orElseThrow();
        found.getCell(VALUE).setCellValue(number);
        evaluator.clearAllCachedResultValues();
    }

    /** Turns the filtered rows of a sheet upside down as sorting does: only relative references move with a row. */
    void reverse(Sheet sheet) {
        XSSFSheet rows = (XSSFSheet) sheet;
        CellRangeAddress list =
                CellRangeAddress.valueOf(rows.getCTWorksheet().getAutoFilter().getRef());

        int first = list.getFirstRow() + 1;
        int last = list.getLastRow();
        int spare = rows.getLastRowNum() + 1;
        for (int row = first; row <= last; row++) {
            copyRow(rows, row, spare + row);
        }
        for (int row = first; row <= last; row++) {
            int source = spare + first + last - row;
            copyRow(rows, source, row);
            rows.removeRow(rows.getRow(source));
        }
        evaluator.clearAllCachedResultValues();
    }

    /** With the values that its formulas had, which POI's own copy drops. */
    private static void copyRow(XSSFSheet sheet, int from, int to) {
        sheet.copyRows(from, from, to, new CellCopyPolicy());
        for (Cell source : sheet.getRow(from)) {
            Cell copy = sheet.getRow(to).getCell(source.getColumnIndex());
            if (source.getCellType() == CellType.FORMULA && source.getCachedFormulaResultType() == CellType.STRING) {
                copy.setCellValue(source.getStringCellValue());
            } else if (source.getCellType() == CellType.FORMULA) {
                copy.setCellValue(source.getNumericCellValue());
            }
        }
    }

    BigDecimal evaluate(Cell cell) {
        assertThat(cell.getCellType()).isEqualTo(CellType.FORMULA);
        CellValue value = evaluator.evaluate(cell);
        assertThat(value.getCellType()).as(cell.getCellFormula()).isEqualTo(CellType.NUMERIC);
        return BigDecimal.valueOf(value.getNumberValue());
    }

    BigDecimal named(String name) {
        return evaluate(Workbooks.named(workbook, name));
    }

    /** Every line, finding and total is what the engine gives for the case. */
    void assertEvaluatesAs(Case document, Calculator calculator) {
        Iterator<Row> lines = rows("excel.lines").iterator();
        Iterator<Row> findings = rows("excel.findings").iterator();
        for (Settlement settlement : calculator.settle(document)) {
            if (settlement.outcome() instanceof Outcome.Settled settled) {
                String id = settlement.item().id();
                settled.lines()
                        .forEach(line -> assertThat(evaluate(lines.next().getCell(LINE_NET)))
                                .as(id)
                                .isEqualByComparingTo(line.amount().zloty()));
                settled.findings()
                        .forEach(finding -> assertAnswer(findings.next().getCell(FINDING_ANSWER), finding, id));
            }
        }
        assertThat(lines).isExhausted();
        assertThat(findings).isExhausted();
        Totals totals = calculator.totals(document);
        assertThat(named("Total_net")).isEqualByComparingTo(totals.net().zloty());
        assertThat(named("Total_vat")).isEqualByComparingTo(totals.vat().zloty());
        assertThat(named("Total_gross")).isEqualByComparingTo(totals.gross().zloty());
    }

    /** A reader that does not calculate sees what one that does would see. */
    void assertCachedValuesAreTrue() {
        for (Cell cell : cells()) {
            if (cell.getCellType() != CellType.FORMULA) {
                continue;
            }
            if (cell.getCachedFormulaResultType() == CellType.STRING) {
                assertThat(cell.getStringCellValue())
                        .isEqualTo(evaluator.evaluate(cell).getStringValue());
            } else {
                assertClose(cell, cell.getNumericCellValue(), cell.getCellFormula());
            }
        }
    }

    private void assertAnswer(Cell cell, Finding finding, String id) {
        if (finding.working() == null) {
            assertThat(cell.getStringCellValue()).as(id).isEqualTo(texts.of(finding.answer()));
        } else {
            assertClose(cell, finding.working().value().approximate().doubleValue(), id);
        }
    }

    private void assertClose(Cell cell, double expected, String description) {
        assertThat(evaluate(cell).doubleValue())
                .as(description)
                .isCloseTo(expected, within(1e-7 + Math.abs(expected) * 1e-14));
    }
}

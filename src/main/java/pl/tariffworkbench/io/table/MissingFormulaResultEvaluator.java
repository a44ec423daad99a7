package pl.tariffworkbench.io.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellValue;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;

/** Calculates formulas that were saved with no result, as by a script. It holds the whole workbook in memory. */
final class MissingFormulaResultEvaluator {

    /** In unpacked bytes. A workbook takes some thirty times that in memory. */
    private static final long LARGEST_WORKBOOK = 2 * ImportTableSizeLimits.MEGABYTE;

    static final RawCell UNKNOWN = new RawCell(RawCell.Type.UNCALCULATED, "=…");

    private final Path file;
    private final XlsxWorkbookMetadata metadata;
    private @Nullable Workbook workbook;
    private @Nullable FormulaEvaluator evaluator;
    private boolean mayOpen;

    MissingFormulaResultEvaluator(Path file, XlsxWorkbookMetadata metadata, long unpackedBytes) {
        this.file = file;
        this.metadata = metadata;
        this.mayOpen = unpackedBytes <= LARGEST_WORKBOOK;
    }

    /** Rows and columns count from 0. */
    RawCell resultAt(String sheet, int row, int column, int style) {
        try {
            openOnce();
            if (workbook == null || evaluator == null) {
                return UNKNOWN;
            }
            Cell cell = workbook.getSheet(sheet).getRow(row).getCell(column);
            CellValue result = evaluator.evaluate(cell);
            return switch (result.getCellType()) {
                case NUMERIC -> metadata.number(Double.toString(result.getNumberValue()), style);
                case STRING -> RawCell.ofText(result.getStringValue());
                case BOOLEAN -> RawCell.ofText(String.valueOf(result.getBooleanValue()));
                default -> UNKNOWN;
            };
        } catch (IOException | RuntimeException | StackOverflowError e) {
            // POI lacks some functions, follows no links to other files, and recurses along a chain of cells.
            return UNKNOWN;
        }
    }

    private void openOnce() throws IOException {
        if (mayOpen) {
            mayOpen = false;
            try (InputStream in = Files.newInputStream(file)) {
                workbook = new XSSFWorkbook(in);
                evaluator = workbook.getCreationHelper().createFormulaEvaluator();
            }
        }
    }
}

package pl.tariffworkbench.testing.document;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.poi.xwpf.usermodel.BreakType;
import org.apache.poi.xwpf.usermodel.VerticalAlign;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFRun;
import org.apache.poi.xwpf.usermodel.XWPFTable;
import org.apache.poi.xwpf.usermodel.XWPFTableCell;
import org.apache.poi.xwpf.usermodel.XWPFTableRow;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTFont;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTcPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STMerge;
import pl.tariffworkbench.testing.document.TestDocument.Block;
import pl.tariffworkbench.testing.document.TestDocument.Cell;

/** Writes a test's document as a Word file, or as a workbook with a sheet for each page. */
final class OfficeWriter {

    private OfficeWriter() {}

    static void word(List<Block> blocks, Path file) throws IOException {
        try (XWPFDocument document = new XWPFDocument();
                OutputStream out = Files.newOutputStream(file)) {
            for (Block block : blocks) {
                if (block instanceof TestDocument.Line line) {
                    addRuns(document.createParagraph(), line.text());
                } else if (block instanceof TestDocument.Table table) {
                    fill(document.createTable(table.rows().size(), 1), table);
                } else {
                    document.createParagraph().createRun().addBreak(BreakType.PAGE);
                }
            }
            document.write(out);
        }
    }

    static void workbook(List<Block> blocks, Path file) throws IOException {
        try (XSSFWorkbook workbook = new XSSFWorkbook();
                OutputStream out = Files.newOutputStream(file)) {
            XSSFSheet sheet = workbook.createSheet();
            int row = 0;
            for (Block block : blocks) {
                if (block instanceof TestDocument.Line line) {
                    put(sheet.createRow(row++).createCell(0), line.text());
                } else if (block instanceof TestDocument.Table table) {
                    fill(sheet, row, table);
                    row += table.rows().size() + 1;
                } else {
                    sheet = workbook.createSheet();
                    row = 0;
                }
            }
            workbook.write(out);
        }
    }

    private static void fill(XWPFTable stored, TestDocument.Table table) {
        for (int row = 0; row < table.rows().size(); row++) {
            XWPFTableRow storedRow = stored.getRow(row);
            storedRow.removeCell(0);
            for (int column = 0; column < table.width(); column++) {
                for (Cell cell : table.cells()) {
                    if (cell.left() == column && cell.top() <= row && row < cell.bottom()) {
                        fill(storedRow.createCell(), cell, cell.top() == row);
                    }
                }
            }
        }
    }

    private static void fill(XWPFTableCell stored, Cell cell, boolean isTop) {
        CTTcPr properties = stored.getCTTc().addNewTcPr();
        properties.addNewGridSpan().setVal(BigInteger.valueOf((long) cell.right() - cell.left()));
        if (cell.bottom() - cell.top() > 1) {
            properties.addNewVMerge().setVal(isTop ? STMerge.RESTART : STMerge.CONTINUE);
        }
        if (isTop) {
            stored.removeParagraph(0);
            cell.lines().forEach(line -> addRuns(stored.addParagraph(), line));
        }
    }

    private static void addRuns(XWPFParagraph paragraph, String line) {
        List<String> runs = TestDocument.runsOf(line);
        for (int index = 0; index < runs.size(); index++) {
            XWPFRun run = paragraph.createRun();
            run.setText(runs.get(index));
            if (index % 2 == 1) {
                run.setSubscript(VerticalAlign.SUPERSCRIPT);
            }
        }
    }

    private static void fill(XSSFSheet sheet, int top, TestDocument.Table table) {
        for (Cell cell : table.cells()) {
            put((XSSFCell) CellUtil.getCell(CellUtil.getRow(top + cell.top(), sheet), cell.left()), cell.text());
            CellRangeAddress range =
                    new CellRangeAddress(top + cell.top(), top + cell.bottom() - 1, cell.left(), cell.right() - 1);
            if (range.getNumberOfCells() > 1) {
                sheet.addMergedRegion(range);
            }
        }
    }

    /** A decimal is stored as a number, with a format that shows its places. */
    private static void put(XSSFCell cell, String text) {
        if (text.matches("[0-9]+,[0-9]+")) {
            BigDecimal number = new BigDecimal(text.replace(',', '.'));
            cell.setCellValue(number.doubleValue());
            cell.setCellStyle(cell.getSheet().getWorkbook().createCellStyle());
            cell.getCellStyle()
                    .setDataFormat(cell.getSheet()
                            .getWorkbook()
                            .createDataFormat()
                            .getFormat("0." + "0".repeat(number.scale())));
            return;
        }
        XSSFFont raised = new XSSFFont(CTFont.Factory.newInstance());
        raised.setTypeOffset(Font.SS_SUPER);
        XSSFRichTextString rich = new XSSFRichTextString();
        List<String> runs = TestDocument.runsOf(text.replace("//", "\n"));
        for (int index = 0; index < runs.size(); index++) {
            rich.append(runs.get(index), index % 2 == 1 ? raised : null);
        }
        cell.setCellValue(rich);
    }
}

package pl.tariffworkbench.io.document.typeset;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import pl.tariffworkbench.analysis.document.FootnoteMarks;
import pl.tariffworkbench.analysis.document.ParsedDocument;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.io.document.tables.PrintedCellTextPatterns;
import pl.tariffworkbench.io.file.FileProblem;

/** Reads a workbook as a document: each sheet is a page, and empty rows set its tables apart. */
public final class WorkbookDocumentReader {

    private static final int MOST_CELLS = 200_000;
    private static final MathContext DIGITS_SHOWN = new MathContext(15);

    private final DocumentTypesetter typesetter = new DocumentTypesetter(false);
    private final DataFormatter formatter = new DataFormatter(Locale.forLanguageTag("pl"));
    private long cellCount;

    private WorkbookDocumentReader() throws IOException {
        formatter.setUseCachedValuesForFormulaCells(true);
    }

    public static ParsedDocument read(byte[] bytes, Progress progress) throws IOException, FileProblem {
        WorkbookDocumentReader reader = new WorkbookDocumentReader();
        try (XSSFWorkbook workbook = new XSSFWorkbook(new ByteArrayInputStream(bytes))) {
            for (int index = 0; index < workbook.getNumberOfSheets(); index++) {
                progress.reached(index, workbook.getNumberOfSheets());
                if (!workbook.isSheetHidden(index) && !workbook.isSheetVeryHidden(index)) {
                    reader.setSheet(workbook.getSheetAt(index));
                }
                reader.typesetter.endPage();
            }
        }
        return reader.typesetter.finish(ParsedDocument.Format.XLSX);
    }

    private void setSheet(Sheet sheet) throws FileProblem {
        NavigableMap<Integer, NavigableMap<Integer, CellToTypeset>> rows = cellsOf(sheet);
        if (!rows.isEmpty()) {
            typesetter.paragraph(sheet.getSheetName());
        }
        List<NavigableMap<Integer, CellToTypeset>> block = new ArrayList<>();
        int previous = -1;
        for (Map.Entry<Integer, NavigableMap<Integer, CellToTypeset>> row : rows.entrySet()) {
            // One empty row between rows of figures is only spacing.
            boolean spacing = row.getKey() == previous + 2
                    && row.getValue().size() > 1
                    && row.getValue().values().stream().anyMatch(cell -> PrintedCellTextPatterns.isNumber(cell.text()));
            if (row.getKey() > previous + 1 && !spacing) {
                setBlock(block);
                block.clear();
            }
            block.add(row.getValue());
            previous = row.getKey();
        }
        setBlock(block);
    }

    /** Lays out a block of rows as a table. Rows with a single text above and below it become its caption and notes. */
    private void setBlock(List<NavigableMap<Integer, CellToTypeset>> block) throws FileProblem {
        int first = 0;
        int end = block.size();
        while (first < end && isOneText(block.get(first)) && startsAtLeft(block, first)) {
            typesetter.paragraph(firstText(block.get(first++)));
        }
        while (end > first
                && isOneText(block.get(end - 1))
                && !PrintedCellTextPatterns.isGroupName(firstText(block.get(end - 1)))) {
            end--;
        }
        List<NavigableMap<Integer, CellToTypeset>> rows = block.subList(first, end);
        Set<Integer> columns = new TreeSet<>();
        rows.forEach(row -> columns.addAll(row.keySet()));
        typesetter.table(rows.stream()
                .map(row -> columns.stream()
                        .map(column -> row.getOrDefault(column, new CellToTypeset("")))
                        .toList())
                .toList());
        for (NavigableMap<Integer, CellToTypeset> note : block.subList(end, block.size())) {
            typesetter.paragraph(firstText(note));
        }
        typesetter.paragraph("");
    }

    private static String firstText(NavigableMap<Integer, CellToTypeset> row) {
        return row.firstEntry().getValue().text();
    }

    private static boolean isOneText(NavigableMap<Integer, CellToTypeset> row) {
        return row.values().stream().distinct().count() == 1;
    }

    private static boolean startsAtLeft(List<NavigableMap<Integer, CellToTypeset>> block, int index) {
        return block.stream().allMatch(row -> row.firstKey() >= block.get(index).firstKey());
    }

    private NavigableMap<Integer, NavigableMap<Integer, CellToTypeset>> cellsOf(Sheet sheet) throws FileProblem {
        NavigableMap<Integer, NavigableMap<Integer, CellToTypeset>> rows = new TreeMap<>();
        for (Row row : sheet) {
            for (Cell cell : row) {
                String text = textOf(cell);
                if (!text.isBlank()) {
                    count(1);
                    rows.computeIfAbsent(row.getRowNum(), unused -> new TreeMap<>())
                            .put(cell.getColumnIndex(), new CellToTypeset(text));
                }
            }
        }
        for (CellRangeAddress merged : sheet.getMergedRegions()) {
            CellToTypeset cell =
                    rows.getOrDefault(merged.getFirstRow(), new TreeMap<>()).get(merged.getFirstColumn());
            if (cell != null) {
                count((long) (merged.getLastRow() - merged.getFirstRow() + 1)
                        * (merged.getLastColumn() - merged.getFirstColumn() + 1));
                merged.forEach(address -> rows.computeIfAbsent(address.getRow(), unused -> new TreeMap<>())
                        .put(address.getColumn(), cell));
            }
        }
        return rows;
    }

    private void count(long cells) throws FileProblem {
        cellCount += cells;
        if (cellCount > MOST_CELLS) {
            throw new FileProblem(Message.of("document.problem.tooManyCells", MOST_CELLS));
        }
    }

    /** A number is as its format shows it, with a decimal comma. The general format loses no decimal. */
    private String textOf(Cell cell) {
        if (cell.getCellType() == CellType.STRING
                && cell.getRichStringCellValue() instanceof XSSFRichTextString rich
                && rich.numFormattingRuns() > 0) {
            return withRaisedMarks(rich);
        }
        CellType type = cell.getCellType() == CellType.FORMULA ? cell.getCachedFormulaResultType() : cell.getCellType();
        if (cell instanceof XSSFCell stored && cell.getCellType() == CellType.FORMULA && stored.getRawValue() == null) {
            return "=" + cell.getCellFormula();
        }
        if (type == CellType.NUMERIC && cell.getCellStyle().getDataFormat() == 0) {
            return BigDecimal.valueOf(cell.getNumericCellValue())
                    .round(DIGITS_SHOWN)
                    .stripTrailingZeros()
                    .toPlainString()
                    .replace('.', ',');
        }
        return formatter.formatCellValue(cell);
    }

    private static String withRaisedMarks(XSSFRichTextString rich) {
        StringBuilder text = new StringBuilder();
        for (int run = 0; run < rich.numFormattingRuns(); run++) {
            String part = rich.getCTRst().getRArray(run).getT();
            XSSFFont font = rich.getFontOfFormattingRun(run);
            text.append(font != null && font.getTypeOffset() == Font.SS_SUPER ? FootnoteMarks.raised(part) : part);
        }
        return text.toString();
    }
}

package pl.tariffworkbench.io.excel.sheet;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.util.CellRangeAddress;
import pl.tariffworkbench.domain.value.Money;

/** Writes one row from left to right, and makes it tall enough for its texts. */
public final class SheetRowWriter {

    private static final float LINE_SPACING = 1.3f;
    private static final float PADDING_POINTS = 6;
    private static final float TALLEST_POINTS = 409;

    /** Excel numbers days from the end of 1899. */
    private static final int DAY_NUMBER_OF_1970 = 25_569;

    private final WorkbookWriter book;
    private final SheetWriter sheet;
    private final int index;
    private final SheetRowSink cells;
    private int column;
    private float height;

    SheetRowWriter(WorkbookWriter book, SheetWriter sheet, int index, SheetRowSink cells) {
        this.book = book;
        this.sheet = sheet;
        this.index = index;
        this.cells = cells;
    }

    /** The address of the cell written last. */
    public SheetAddress last() {
        return new SheetAddress(sheet.name(), index, column - 1);
    }

    public String sheetName() {
        return sheet.name();
    }

    public SheetRowWriter text(String text) {
        return text(text, ExcelStyle.BODY);
    }

    /** Whatever the text holds, it stays text. */
    public SheetRowWriter text(String text, ExcelStyle role) {
        return across(1, text, role);
    }

    /** A text over several columns. */
    public SheetRowWriter across(int count, String text, ExcelStyle role) {
        SanitizedCellText content = book.cellTexts().of(text);
        int first = column;
        ExcelStyleCache.Key style = new ExcelStyleCache.Key(
                role, ExcelStyleCache.TEXT_FORMAT, sheet.isRightAligned(first), content.looksLikeFormula());
        if (!text.isEmpty()) {
            cells.text(next(style), content);
            fit(content.linesIn(sheet.widthOf(first, count), role), role);
        }
        return merged(first, count, style);
    }

    /** Empty cells, so that the row's style reaches its end. */
    public SheetRowWriter blanks(int count, ExcelStyle role) {
        for (int i = 0; i < count; i++) {
            text("", role);
        }
        return this;
    }

    /** A number with the places that it has. */
    public SheetRowWriter number(BigDecimal number, ExcelStyle role) {
        return number(number, CellNumberFormats.of(number), role);
    }

    public SheetRowWriter number(BigDecimal number, String format, ExcelStyle role) {
        cells.number(next(new ExcelStyleCache.Key(role, format, true, false)), number);
        return this;
    }

    public SheetRowWriter day(LocalDate day, ExcelStyle role) {
        ExcelStyleCache.Key style = new ExcelStyleCache.Key(
                role, CellNumberFormats.day(book.texts().language()), sheet.isRightAligned(column), false);
        cells.number(next(style), BigDecimal.valueOf(day.toEpochDay() + DAY_NUMBER_OF_1970));
        return this;
    }

    /** A formula, with no leading "=". Its value is stored too, for previews and Protected View. */
    public SheetRowWriter formula(String formula, BigDecimal value, String format, ExcelStyle role) {
        cells.formula(next(new ExcelStyleCache.Key(role, format, true, false)), formula, value);
        return this;
    }

    public SheetRowWriter amount(Money amount, ExcelStyle role) {
        return number(amount.zloty(), CellNumberFormats.MONEY, role);
    }

    /** An amount that a formula gives. */
    public SheetRowWriter amount(String formula, Money amount, ExcelStyle role) {
        return formula(formula, amount.zloty(), CellNumberFormats.MONEY, role);
    }

    /** A formula that gives a short text. */
    public SheetRowWriter textFormula(String formula, String value, ExcelStyle role) {
        return textFormulaAcross(1, formula, value, role);
    }

    public SheetRowWriter textFormulaAcross(int count, String formula, String value, ExcelStyle role) {
        int first = column;
        ExcelStyleCache.Key style =
                new ExcelStyleCache.Key(role, ExcelStyleCache.TEXT_FORMAT, sheet.isRightAligned(column), false);
        cells.textFormula(next(style), formula, WorkbookTextSanitizer.forCell(value));
        return merged(first, count, style);
    }

    /** Fills the rest of so many columns with blanks, and makes them one cell. */
    private SheetRowWriter merged(int first, int count, ExcelStyleCache.Key style) {
        while (column < first + count) {
            cells.blank(next(style));
        }
        if (count > 1) {
            sheet.sheet().addMergedRegionUnsafe(new CellRangeAddress(index, index, first, column - 1));
        }
        return this;
    }

    private CellStyle next(ExcelStyleCache.Key style) {
        column++;
        fit(1, style.role());
        return book.styles().of(style);
    }

    static float heightOf(int lines, ExcelStyle role) {
        return Math.min(lines * ExcelStyleCache.pointsOf(role) * LINE_SPACING + PADDING_POINTS, TALLEST_POINTS);
    }

    private void fit(int lines, ExcelStyle role) {
        float needed = heightOf(lines, role);
        if (needed > height) {
            height = needed;
            cells.height(height);
        }
    }
}

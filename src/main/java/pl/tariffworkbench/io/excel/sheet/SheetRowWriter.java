package pl.tariffworkbench.io.excel.sheet;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Optional;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Unit;

/** Writes one row from left to right, and makes it tall enough for its texts. A cell has the row's style unless it is given its own. */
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
    private final ExcelStyle rowStyle;
    private int column;
    private float height;

    SheetRowWriter(WorkbookWriter book, SheetWriter sheet, int index, SheetRowSink cells, ExcelStyle rowStyle) {
        this.book = book;
        this.sheet = sheet;
        this.index = index;
        this.cells = cells;
        this.rowStyle = rowStyle;
    }

    /** The address of the cell written last. */
    public SheetAddress last() {
        return new SheetAddress(sheet.name(), index, column - 1);
    }

    public String sheetName() {
        return sheet.name();
    }

    /** Whatever the text holds, it stays text. */
    public SheetRowWriter text(String text) {
        return text(text, rowStyle);
    }

    public SheetRowWriter text(Phrase text) {
        return text(book.texts().of(text));
    }

    public SheetRowWriter text(String text, ExcelStyle style) {
        return across(1, text, style);
    }

    /** A text that matters less, such as a unit or a note. */
    public SheetRowWriter quietText(String text) {
        return text(text, ExcelStyle.QUIET);
    }

    /** A text over several columns. */
    public SheetRowWriter across(int count, String text) {
        return across(count, text, rowStyle);
    }

    public SheetRowWriter across(int count, String text, ExcelStyle style) {
        CachedExcelCellText content = book.cellTexts().of(text);
        int first = column;
        ExcelStyleCache.Key key = new ExcelStyleCache.Key(
                style, ExcelNumberFormats.GENERAL, sheet.isRightAligned(first), content.looksLikeFormula());
        if (!text.isEmpty()) {
            cells.text(next(key), content);
            fit(content.linesIn(sheet.widthOf(first, count), style), style);
        }
        return merged(first, count, key);
    }

    /** Empty cells, so that the row's style reaches its end. */
    public SheetRowWriter blanks(int count) {
        for (int i = 0; i < count; i++) {
            text("");
        }
        return this;
    }

    /** A number with the places that it has. */
    public SheetRowWriter number(BigDecimal number, ExcelStyle style) {
        return number(number, ExcelNumberFormats.of(number), style);
    }

    public SheetRowWriter number(BigDecimal number, String format) {
        return number(number, format, rowStyle);
    }

    public SheetRowWriter number(BigDecimal number, String format, ExcelStyle style) {
        cells.number(next(new ExcelStyleCache.Key(style, format, true, false)), number);
        return this;
    }

    public SheetRowWriter day(LocalDate day) {
        BigDecimal dayNumber = BigDecimal.valueOf(day.toEpochDay() + DAY_NUMBER_OF_1970);
        cells.number(next(alignedAsColumn(ExcelNumberFormats.day(book.texts().language()))), dayNumber);
        return this;
    }

    /** Writes the unit of the number written last, and gives that number's address. */
    public SheetAddress withUnit(Unit unit) {
        SheetAddress number = last();
        quietText(book.texts().unit(unit));
        return number;
    }

    /** Two cells: the first day and the last or, where there is no period, a label. */
    public SheetRowWriter period(@Nullable DayRange period, String undatedKey) {
        return period == null
                ? text(Message.of(undatedKey)).text("")
                : day(period.from()).day(period.to());
    }

    /** A formula, with no leading "=". Its value is stored too, for previews and Protected View. */
    public SheetRowWriter formula(String formula, BigDecimal value, String format) {
        return formula(formula, value, format, rowStyle);
    }

    public SheetRowWriter formula(String formula, BigDecimal value, String format, ExcelStyle style) {
        cells.formula(next(new ExcelStyleCache.Key(style, format, true, false)), formula, value);
        return this;
    }

    /** The formula if there is one, and otherwise its value alone. */
    public SheetRowWriter formulaOrNumber(Optional<String> formula, BigDecimal value, String format) {
        return formula.isPresent() ? formula(formula.get(), value, format) : number(value, format);
    }

    /** An amount that a formula gives. */
    public SheetRowWriter amount(String formula, Money amount) {
        return formula(formula, amount.zloty(), ExcelNumberFormats.MONEY);
    }

    /** A formula that gives a short text, over so many columns. */
    public SheetRowWriter textFormula(int count, String formula, String value) {
        int first = column;
        ExcelStyleCache.Key key = alignedAsColumn(ExcelNumberFormats.GENERAL);
        cells.textFormula(next(key), formula, WorkbookTextSanitizer.forCell(value));
        return merged(first, count, key);
    }

    private ExcelStyleCache.Key alignedAsColumn(String format) {
        return new ExcelStyleCache.Key(rowStyle, format, sheet.isRightAligned(column), false);
    }

    /** Fills the rest of so many columns with blanks, and makes them one cell. */
    private SheetRowWriter merged(int first, int count, ExcelStyleCache.Key key) {
        while (column < first + count) {
            cells.blank(next(key));
        }
        if (count > 1) {
            sheet.sheet().addMergedRegionUnsafe(new CellRangeAddress(index, index, first, column - 1));
        }
        return this;
    }

    private CellStyle next(ExcelStyleCache.Key key) {
        column++;
        fit(1, key.style());
        return book.styles().of(key);
    }

    static float heightOf(int lines, ExcelStyle style) {
        return Math.min(lines * style.fontPoints * LINE_SPACING + PADDING_POINTS, TALLEST_POINTS);
    }

    private void fit(int lines, ExcelStyle style) {
        float needed = heightOf(lines, style);
        if (needed > height) {
            height = needed;
            cells.height(height);
        }
    }
}

package pl.tariffworkbench.io.excel.sheet;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.FontScheme;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;

/** The cell styles of one workbook. Each is made once, because a workbook may hold only so many. */
final class ExcelStyleCache {

    /** Every system has this font or one with the same widths, so pages break alike everywhere. */
    private static final String TYPEFACE = "Arial";

    /**
     * The properties that tell one cell style from another.
     *
     * @param quoted keeps a text from turning into a formula when its cell is edited
     */
    record Key(ExcelStyle style, String format, boolean rightAligned, boolean quoted) {
        /**
         * Written by hand, since every cell looks its style up and a record's generated methods are slow until fully
         * compiled.
         */
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key key
                    && style == key.style
                    && rightAligned == key.rightAligned
                    && quoted == key.quoted
                    && format.equals(key.format);
        }

        @Override
        public int hashCode() {
            return 31 * format.hashCode() + style.hashCode() + (rightAligned ? 1 : 0);
        }
    }

    private final XSSFWorkbook workbook;
    private final Map<Key, CellStyle> styles = new HashMap<>();
    private final Map<ExcelStyle, Font> fonts = new EnumMap<>(ExcelStyle.class);

    ExcelStyleCache(XSSFWorkbook workbook) {
        this.workbook = workbook;

        // Column widths are counted in digits of the first font.
        XSSFFont standard = workbook.getFontAt(0);
        standard.setFontName(TYPEFACE);
        standard.setScheme(FontScheme.NONE);
        standard.setFontHeightInPoints((short) ExcelStyle.BODY.fontPoints);
    }

    CellStyle of(Key key) {
        CellStyle known = styles.get(key);
        return known != null ? known : styles.computeIfAbsent(key, this::create);
    }

    private CellStyle create(Key key) {
        XSSFCellStyle cellStyle = workbook.createCellStyle();
        cellStyle.setFont(fonts.computeIfAbsent(key.style(), this::font));
        cellStyle.setDataFormat(workbook.createDataFormat().getFormat(key.format()));
        cellStyle.setAlignment(key.rightAligned() ? HorizontalAlignment.RIGHT : HorizontalAlignment.LEFT);
        cellStyle.setVerticalAlignment(VerticalAlignment.CENTER);
        cellStyle.setIndention((short) 1);
        cellStyle.setWrapText(true);
        cellStyle.setQuotePrefixed(key.quoted());
        switch (key.style()) {
            case HEADER -> fill(cellStyle, ExcelColours.ACCENT);
            case TOTAL -> fill(cellStyle, ExcelColours.PALE_ACCENT);
            case EDITABLE -> {
                fill(cellStyle, ExcelColours.PALE_YELLOW);
                cellStyle.setLocked(false);
                underline(cellStyle);
            }
            case BODY, QUIET, WARNING -> underline(cellStyle);
            case TITLE, SUBTITLE, HEADING, ALERT, NOTE -> {}
        }
        return cellStyle;
    }

    private Font font(ExcelStyle style) {
        XSSFFont font = workbook.createFont();
        font.setFontName(TYPEFACE);
        font.setFontHeightInPoints((short) style.fontPoints);
        font.setBold(style.isBold());
        font.setColor(ExcelColours.forCell(style.fontColour));
        return font;
    }

    private static void fill(XSSFCellStyle cellStyle, int rgb) {
        cellStyle.setFillForegroundColor(ExcelColours.forCell(rgb));
        cellStyle.setFillPattern(FillPatternType.SOLID_FOREGROUND);
    }

    private static void underline(XSSFCellStyle cellStyle) {
        cellStyle.setBorderBottom(BorderStyle.THIN);
        cellStyle.setBottomBorderColor(ExcelColours.forCell(ExcelColours.GRID));
    }
}

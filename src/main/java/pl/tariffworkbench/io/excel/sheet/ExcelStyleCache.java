package pl.tariffworkbench.io.excel.sheet;

import java.util.EnumMap;
import java.util.EnumSet;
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

    static final String TEXT_FORMAT = "General";

    /** Every system has it, or a twin with the same widths, so pages break alike everywhere. */
    private static final String TYPEFACE = "Arial";

    private static final int ACCENT = 0x1F4E79;
    private static final int INK = 0x1F2328;
    private static final int GREY = 0x59636E;
    private static final int WHITE = 0xFFFFFF;
    private static final int INPUT_BLUE = 0x0B3FC4;
    private static final int RED = 0xB42318;
    private static final int RULE = 0xD8DEE4;
    private static final int PALE_ACCENT = 0xE6EEF6;
    private static final int PALE_YELLOW = 0xFFF8DC;

    /**
     * One style.
     *
     * @param quoted keeps a text from turning into a formula when its cell is edited
     */
    record Key(ExcelStyle role, String format, boolean rightAligned, boolean quoted) {

        /** Every cell looks its style up, and the methods that a record is given are slow until fully compiled. */
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key key
                    && role == key.role
                    && rightAligned == key.rightAligned
                    && quoted == key.quoted
                    && format.equals(key.format);
        }

        @Override
        public int hashCode() {
            return 31 * format.hashCode() + role.hashCode() + (rightAligned ? 1 : 0);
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
        standard.setFontHeightInPoints((short) pointsOf(ExcelStyle.BODY));
    }

    static int pointsOf(ExcelStyle role) {
        return switch (role) {
            case TITLE -> 18;
            case SUBTITLE, HEADING -> 12;
            case NOTE -> 9;
            default -> 10;
        };
    }

    CellStyle of(Key key) {
        CellStyle known = styles.get(key);
        return known != null ? known : styles.computeIfAbsent(key, this::create);
    }

    private CellStyle create(Key key) {
        XSSFCellStyle style = workbook.createCellStyle();
        style.setFont(fonts.computeIfAbsent(key.role(), this::font));
        style.setDataFormat(workbook.createDataFormat().getFormat(key.format()));
        style.setAlignment(key.rightAligned() ? HorizontalAlignment.RIGHT : HorizontalAlignment.LEFT);
        style.setVerticalAlignment(VerticalAlignment.CENTER);
        style.setIndention((short) 1);
        style.setWrapText(true);
        style.setQuotePrefixed(key.quoted());
        switch (key.role()) {
            case HEADER -> fill(style, ACCENT);
            case TOTAL -> fill(style, PALE_ACCENT);
            case EDITABLE -> {
                fill(style, PALE_YELLOW);
                style.setLocked(false);
                underline(style);
            }
            case BODY, QUIET, WARNING -> underline(style);
            case TITLE, SUBTITLE, HEADING, ALERT, NOTE -> {}
        }
        return style;
    }

    private Font font(ExcelStyle role) {
        XSSFFont font = workbook.createFont();
        font.setFontName(TYPEFACE);
        font.setFontHeightInPoints((short) pointsOf(role));
        font.setBold(EnumSet.of(ExcelStyle.TITLE, ExcelStyle.HEADING, ExcelStyle.HEADER, ExcelStyle.TOTAL)
                .contains(role));
        font.setColor(ExcelColours.cellColour(
                switch (role) {
                    case TITLE, HEADING -> ACCENT;
                    case HEADER -> WHITE;
                    case SUBTITLE, QUIET, NOTE -> GREY;
                    case EDITABLE -> INPUT_BLUE;
                    case WARNING, ALERT -> RED;
                    case BODY, TOTAL -> INK;
                }));
        return font;
    }

    private static void fill(XSSFCellStyle style, int rgb) {
        style.setFillForegroundColor(ExcelColours.cellColour(rgb));
        style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
    }

    private static void underline(XSSFCellStyle style) {
        style.setBorderBottom(BorderStyle.THIN);
        style.setBottomBorderColor(ExcelColours.cellColour(RULE));
    }
}

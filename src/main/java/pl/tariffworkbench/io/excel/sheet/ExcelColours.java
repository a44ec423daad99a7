package pl.tariffworkbench.io.excel.sheet;

import org.apache.poi.xddf.usermodel.XDDFColor;
import org.apache.poi.xddf.usermodel.XDDFSolidFillProperties;
import org.apache.poi.xssf.usermodel.XSSFColor;

/** The colours of cells and charts, written as {@code 0xRRGGBB}. */
public final class ExcelColours {
    // For charts: the window's palette.
    static final int BLUE = 0x0072B2;
    static final int ORANGE = 0xE69F00;
    static final int GREEN = 0x009E73;
    static final int PINK = 0xCC79A7;
    static final int GREY = 0x8C8C8C;

    // For text, fills and lines.
    static final int INK = 0x1F2328;
    static final int PALE_INK = 0x59636E;
    static final int ACCENT = 0x1F4E79;
    static final int PALE_ACCENT = 0xE6EEF6;
    static final int WHITE = 0xFFFFFF;
    static final int INPUT_BLUE = 0x0B3FC4;
    static final int PALE_YELLOW = 0xFFF8DC;
    static final int RED = 0xB42318;
    static final int GRID = 0xD8DEE4;

    private ExcelColours() {}

    /** For a cell's fill or font. The schema wants four bytes there, the first for opacity. */
    public static XSSFColor forCell(int rgb) {
        return new XSSFColor(new byte[] {(byte) 0xFF, (byte) (rgb >> 16), (byte) (rgb >> 8), (byte) rgb});
    }

    static XDDFSolidFillProperties forChart(int rgb) {
        return new XDDFSolidFillProperties(
                XDDFColor.from(new byte[] {(byte) (rgb >> 16), (byte) (rgb >> 8), (byte) rgb}));
    }
}

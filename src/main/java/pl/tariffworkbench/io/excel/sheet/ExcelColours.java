package pl.tariffworkbench.io.excel.sheet;

import javax.xml.namespace.QName;
import org.apache.poi.xddf.usermodel.XDDFColor;
import org.apache.poi.xddf.usermodel.XDDFLineProperties;
import org.apache.poi.xddf.usermodel.XDDFSolidFillProperties;
import org.apache.poi.xddf.usermodel.chart.XDDFChart;
import org.apache.poi.xddf.usermodel.chart.XDDFValueAxis;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.xmlbeans.XmlCursor;
import org.apache.xmlbeans.XmlObject;

/** What Excel's own charts share in every workbook. Colours are written as {@code 0xRRGGBB}. */
public final class ExcelColours {
    // The window's palette.
    public static final int BLUE = 0x0072B2;
    public static final int ORANGE = 0xE69F00;
    public static final int GREEN = 0x009E73;
    public static final int PINK = 0xCC79A7;
    public static final int GREY = 0x8C8C8C;

    private static final int GRID = 0xD8DEE4;
    private static final int FULL_OVERLAP = 100;

    private ExcelColours() {}

    /** For a cell's fill or font. The schema wants four bytes there, the first for opacity. */
    public static XSSFColor cellColour(int rgb) {
        return new XSSFColor(new byte[] {(byte) 0xFF, (byte) (rgb >> 16), (byte) (rgb >> 8), (byte) rgb});
    }

    static XDDFSolidFillProperties fill(int rgb) {
        return new XDDFSolidFillProperties(
                XDDFColor.from(new byte[] {(byte) (rgb >> 16), (byte) (rgb >> 8), (byte) rgb}));
    }

    static void addGrid(XDDFValueAxis axis) {
        axis.getOrAddMajorGridProperties().setLineProperties(new XDDFLineProperties(fill(GRID)));
    }

    /** Draws the series of a bar chart in one lane, not side by side. */
    static void overlapBars(XDDFChart chart) {
        setRaw(chart.getCTChart().getPlotArea().getBarChartArray(0).addNewOverlap(), FULL_OVERLAP);
    }

    /** POI's typed setters for some values need its full set of schemas, which is many times larger. */
    static void setRaw(XmlObject element, int value) {
        try (XmlCursor cursor = element.newCursor()) {
            cursor.setAttributeText(new QName("val"), String.valueOf(value));
        }
    }
}

package pl.tariffworkbench.io.excel.sheet;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xddf.usermodel.XDDFFillProperties;
import org.apache.poi.xddf.usermodel.XDDFLineProperties;
import org.apache.poi.xddf.usermodel.XDDFNoFillProperties;
import org.apache.poi.xddf.usermodel.XDDFShapeProperties;
import org.apache.poi.xddf.usermodel.chart.AxisCrossBetween;
import org.apache.poi.xddf.usermodel.chart.AxisCrosses;
import org.apache.poi.xddf.usermodel.chart.AxisOrientation;
import org.apache.poi.xddf.usermodel.chart.AxisPosition;
import org.apache.poi.xddf.usermodel.chart.AxisTickLabelPosition;
import org.apache.poi.xddf.usermodel.chart.BarDirection;
import org.apache.poi.xddf.usermodel.chart.BarGrouping;
import org.apache.poi.xddf.usermodel.chart.ChartTypes;
import org.apache.poi.xddf.usermodel.chart.DisplayBlanks;
import org.apache.poi.xddf.usermodel.chart.LegendPosition;
import org.apache.poi.xddf.usermodel.chart.MarkerStyle;
import org.apache.poi.xddf.usermodel.chart.ScatterStyle;
import org.apache.poi.xddf.usermodel.chart.XDDFBarChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFCategoryAxis;
import org.apache.poi.xddf.usermodel.chart.XDDFCategoryDataSource;
import org.apache.poi.xddf.usermodel.chart.XDDFChart;
import org.apache.poi.xddf.usermodel.chart.XDDFChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFDataSourcesFactory;
import org.apache.poi.xddf.usermodel.chart.XDDFNumericalDataSource;
import org.apache.poi.xddf.usermodel.chart.XDDFScatterChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFTitle;
import org.apache.poi.xddf.usermodel.chart.XDDFValueAxis;
import org.apache.poi.xddf.usermodel.text.XDDFTextBody;
import org.apache.poi.xssf.usermodel.XSSFDrawing;
import org.apache.xmlbeans.XmlCursor;
import org.apache.xmlbeans.XmlObject;

/**
 * Draws a native chart in a workbook or a Word document, linked to a range of rows. Their first column holds the labels
 * or positions, and each series is another column, with its title in the row above them.
 */
public final class ExcelChart {
    private static final int HEIGHT_IN_ROWS = 24;
    private static final int FEWEST_COLUMNS = 4;
    private static final double LINE_POINTS = 2;
    private static final int BAR_GAP_PERCENT = 50;
    private static final int MARKER_POINTS = 4;
    private static final int CROSSING_POINTS = 11;
    private static final double TITLE_POINTS = 12;
    private static final double AXIS_TITLE_POINTS = 10;
    private static final double LABEL_POINTS = 9;
    private static final List<Integer> COLOURS =
            List.of(ExcelColours.BLUE, ExcelColours.ORANGE, ExcelColours.GREEN, ExcelColours.PINK);
    private static final int FULL_OVERLAP = 100;

    private final XDDFChart chart;
    private final Sheet cells;
    private final SheetRowRange rows;

    /** Starts drawing on an empty chart. The rows must be written already, and still be in memory. */
    public ExcelChart(XDDFChart chart, String title, Sheet cells, SheetRowRange rows) {
        this.chart = chart;
        this.cells = cells;
        this.rows = rows;
        chart.setTitleText(oneLine(title));
        chart.setTitleOverlay(false);
        setFontSize(chart.getFormattedTitle(), TITLE_POINTS);
        chart.getCTChartSpace().addNewRoundedCorners().setVal(false);
        chart.displayBlanksAs(DisplayBlanks.GAP);
    }

    /** An empty chart of the usual height over the sheet's next rows. */
    public static XDDFChart place(SheetWriter writer) {
        return place(writer, HEIGHT_IN_ROWS);
    }

    public static XDDFChart place(SheetWriter writer, int height) {
        int top = writer.rows();
        int width = Math.max(writer.columnCount(), FEWEST_COLUMNS);
        IntStream.range(0, height).forEach(row -> writer.row());
        writer.gap();
        XSSFDrawing drawing = writer.sheet().createDrawingPatriarch();
        return drawing.createChart(drawing.createAnchor(0, 0, 0, 0, 0, top, width, top + height));
    }

    /** Draws vertical bars, side by side. Returns the axis of their values. */
    public XDDFValueAxis columns(List<Integer> series, String valueTitle) {
        XDDFValueAxis values = colouredBars(BarDirection.COL, series, valueTitle);
        // Left to itself, Excel may start the bars far above zero, which makes a small difference look large.
        if (series.stream()
                .flatMap(column -> Stream.of(numbersIn(rows, column)))
                .allMatch(number -> number == null || number >= 0)) {
            values.setMinimum(0);
        }
        return values;
    }

    /** Horizontal bars from a common zero, the first at the top. */
    public void tornado(List<Integer> series, String valueTitle) {
        colouredBars(BarDirection.BAR, series, valueTitle);
    }

    /** Horizontal bars that may start away from zero. Each row holds a label and the {@link FloatingBar#parts}. */
    public void floatingBars(String numberFormat) {
        XDDFBarChartData data = bars(BarDirection.BAR);
        data.setBarGrouping(BarGrouping.STACKED);
        data.getValueAxes().get(0).setNumberFormat(numberFormat);
        List<XDDFFillProperties> fills = List.of(
                new XDDFNoFillProperties(),
                ExcelColours.forChart(ExcelColours.ORANGE),
                ExcelColours.forChart(ExcelColours.ORANGE),
                ExcelColours.forChart(ExcelColours.BLUE),
                ExcelColours.forChart(ExcelColours.BLUE),
                ExcelColours.forChart(ExcelColours.GREY));
        for (int part = 0; part < fills.size(); part++) {
            addBars(data, 1 + part, fills.get(part));
        }
    }

    /** A line for each series, broken at empty cells, and a mark for each row of crossings: its position, then its amount. */
    public void curves(
            List<Integer> series, Optional<SheetRowRange> crossings, String positionTitle, String valueTitle) {
        XDDFValueAxis across = chart.createValueAxis(AxisPosition.BOTTOM);
        XDDFValueAxis up = valueAxis(AxisPosition.LEFT);
        setTitle(across, positionTitle);
        setTitle(up, valueTitle);

        Cell first = cellAt(rows.firstRow(), 0).orElseThrow();
        double last = cellAt(rows.lastRow(), 0).orElseThrow().getNumericCellValue();
        if (first.getNumericCellValue() < last) {
            across.setMinimum(first.getNumericCellValue());
            across.setMaximum(last);
        }
        across.setNumberFormat(first.getCellStyle().getDataFormatString());
        across.setCrosses(AxisCrosses.MIN);
        up.setCrosses(AxisCrosses.MIN);
        up.setCrossBetween(AxisCrossBetween.MIDPOINT_CATEGORY);

        XDDFScatterChartData data = (XDDFScatterChartData) chart.createData(ChartTypes.SCATTER, across, up);
        data.setStyle(ScatterStyle.LINE_MARKER);
        data.setVaryColors(false);
        for (int index = 0; index < series.size(); index++) {
            XDDFScatterChartData.Series curve = addPoints(data, rows, series.get(index));
            XDDFLineProperties line = line(COLOURS.get(index));
            line.setWidth(LINE_POINTS);
            curve.setLineProperties(line);
            mark(curve, MarkerStyle.CIRCLE, MARKER_POINTS, COLOURS.get(index));
        }
        crossings.ifPresent(points -> {
            XDDFScatterChartData.Series marks = addPoints(data, points, 1);
            marks.setLineProperties(new XDDFLineProperties(new XDDFNoFillProperties()));
            mark(marks, MarkerStyle.DIAMOND, CROSSING_POINTS, ExcelColours.INK);
        });
        chart.getOrAddLegend().setPosition(LegendPosition.BOTTOM);
    }

    private XDDFBarChartData bars(BarDirection direction) {
        boolean upright = direction == BarDirection.COL;
        XDDFCategoryAxis categories = chart.createCategoryAxis(upright ? AxisPosition.BOTTOM : AxisPosition.LEFT);
        categories.setTickLabelPosition(AxisTickLabelPosition.LOW);
        categories.getOrAddTextProperties().setFontSize(LABEL_POINTS);
        XDDFValueAxis values = valueAxis(upright ? AxisPosition.LEFT : AxisPosition.BOTTOM);
        values.setCrossBetween(AxisCrossBetween.BETWEEN);

        XDDFBarChartData data = (XDDFBarChartData) chart.createData(ChartTypes.BAR, categories, values);
        data.setBarDirection(direction);
        data.setVaryColors(false);
        data.setGapWidth(BAR_GAP_PERCENT);
        if (!upright) {
            // The series share one lane, and are not side by side.
            setRaw(chart.getCTChart().getPlotArea().getBarChartArray(0).addNewOverlap(), FULL_OVERLAP);
            categories.setOrientation(AxisOrientation.MAX_MIN);
            values.setCrosses(AxisCrosses.MAX);
        }
        return data;
    }

    private XDDFValueAxis colouredBars(BarDirection direction, List<Integer> series, String valueTitle) {
        XDDFBarChartData data = bars(direction);
        XDDFValueAxis values = data.getValueAxes().get(0);
        setTitle(values, valueTitle);
        for (int index = 0; index < series.size(); index++) {
            addBars(data, series.get(index), ExcelColours.forChart(COLOURS.get(index)));
        }
        if (series.size() > 1) {
            chart.getOrAddLegend().setPosition(LegendPosition.BOTTOM);
        }
        return values;
    }

    private void addBars(XDDFBarChartData data, int column, XDDFFillProperties fill) {
        XDDFBarChartData.Series bars = (XDDFBarChartData.Series) data.addSeries(labels(), numbers(rows, column));
        bars.setFillProperties(fill);
        bars.setInvertIfNegative(false);
        plot(bars, rows, column);
    }

    private XDDFScatterChartData.Series addPoints(XDDFScatterChartData data, SheetRowRange points, int column) {
        XDDFScatterChartData.Series series =
                (XDDFScatterChartData.Series) data.addSeries(numbers(points, 0), numbers(points, column));
        series.setSmooth(false);
        plot(series, points, column);
        return series;
    }

    /** Every series gets a title, since POI would otherwise leave an empty element that the schema forbids. */
    private void plot(XDDFChartData.Series series, SheetRowRange source, int column) {
        int header = source.firstRow() - 1;
        series.setTitle(textAt(header, column), new CellReference(source.sheet(), header, column, true, true));
        series.plot();
    }

    private XDDFValueAxis valueAxis(AxisPosition side) {
        XDDFValueAxis axis = chart.createValueAxis(side);
        axis.getOrAddTextProperties().setFontSize(LABEL_POINTS);
        axis.getOrAddMajorGridProperties().setLineProperties(line(ExcelColours.GRID));
        return axis;
    }

    private void setTitle(XDDFValueAxis axis, String title) {
        axis.setTitle(oneLine(title));
        chart.getCTChart().getPlotArea().getValAxList().stream()
                .filter(found -> found.getAxId().getVal() == axis.getId())
                .forEach(found -> setFontSize(new XDDFTitle(chart, found.getTitle()).getBody(), AXIS_TITLE_POINTS));
    }

    private static void setFontSize(XDDFTextBody title, double points) {
        title.getParagraph(0).getTextRuns().forEach(run -> run.setFontSize(points));
    }

    private static void mark(XDDFScatterChartData.Series series, MarkerStyle style, int size, int colour) {
        series.setMarkerStyle(style);
        setRaw(series.getCTScatterSer().getMarker().addNewSize(), size);
        XDDFShapeProperties shape =
                new XDDFShapeProperties(series.getCTScatterSer().getMarker().addNewSpPr());
        shape.setFillProperties(ExcelColours.forChart(colour));
        shape.setLineProperties(line(colour));
    }

    private static XDDFLineProperties line(int colour) {
        return new XDDFLineProperties(ExcelColours.forChart(colour));
    }

    /** POI's typed setters for some values need its full set of schemas, which is many times larger. */
    private static void setRaw(XmlObject element, int value) {
        try (XmlCursor cursor = element.newCursor()) {
            cursor.setAttributeText(new QName("val"), String.valueOf(value));
        }
    }

    private XDDFCategoryDataSource labels() {
        String[] labels = IntStream.rangeClosed(rows.firstRow(), rows.lastRow())
                .mapToObj(row -> textAt(row, 0))
                .toArray(String[]::new);
        return XDDFDataSourcesFactory.fromArray(labels, rows.range(0));
    }

    private XDDFNumericalDataSource<Double> numbers(SheetRowRange source, int column) {
        return XDDFDataSourcesFactory.fromArray(numbersIn(source, column), source.range(column));
    }

    /** A cell with no number gives a null, which is a gap in the chart. */
    private Double[] numbersIn(SheetRowRange source, int column) {
        return IntStream.rangeClosed(source.firstRow(), source.lastRow())
                .mapToObj(row -> cellAt(row, column).filter(ExcelChart::holdsNumber))
                .map(cell -> cell.map(Cell::getNumericCellValue).orElse(null))
                .toArray(Double[]::new);
    }

    private static boolean holdsNumber(Cell cell) {
        CellType type = cell.getCellType();
        return (type == CellType.FORMULA ? cell.getCachedFormulaResultType() : type) == CellType.NUMERIC;
    }

    private String textAt(int row, int column) {
        return cellAt(row, column).map(Cell::getStringCellValue).orElse("");
    }

    private Optional<Cell> cellAt(int row, int column) {
        return Optional.<Row>ofNullable(cells.getRow(row)).map(found -> found.getCell(column));
    }

    private static String oneLine(String text) {
        return text.replaceAll("\\p{Cntrl}", " ");
    }
}

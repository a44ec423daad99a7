package pl.tariffworkbench.io.excel.sheet;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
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
import org.apache.poi.xssf.usermodel.XSSFDrawing;

/** A chart of Excel's own, in a workbook or a Word document. It follows the cells that it is drawn from. */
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
    private static final int INK = 0x1F2328;

    /** A column of cells under its title. */
    public record Column(SheetAddress title, int firstRow, int lastRow) {
        public CellRangeAddress range() {
            return new CellRangeAddress(firstRow, lastRow, title.column(), title.column());
        }

        public Column beside(int column) {
            return new Column(new SheetAddress(title.sheet(), title.row(), column), firstRow, lastRow);
        }

        private String reference() {
            return new SheetAddress(title.sheet(), firstRow, title.column())
                    .through(new SheetAddress(title.sheet(), lastRow, title.column()));
        }
    }

    private final XDDFChart chart;
    private final Sheet cells;

    /** The sheet holds the chart's numbers, and must keep its rows in memory until the chart is drawn. */
    public ExcelChart(XDDFChart chart, Sheet cells, String title) {
        this.chart = chart;
        this.cells = cells;
        chart.setTitleText(oneLine(title));
        chart.setTitleOverlay(false);
        chart.getFormattedTitle().getParagraph(0).getTextRuns().forEach(run -> run.setFontSize(TITLE_POINTS));
        chart.getCTChartSpace().addNewRoundedCorners().setVal(false);
        chart.displayBlanksAs(DisplayBlanks.GAP);
    }

    /** Keeps the sheet's next rows for a chart of cells on the same sheet. Draw it once those are written. */
    public ExcelChart(SheetWriter writer, int columns, String title) {
        this(place(writer, Math.max(columns, FEWEST_COLUMNS), HEIGHT_IN_ROWS), writer.sheet(), title);
    }

    /** An empty chart over the sheet's next rows. */
    public static XDDFChart place(SheetWriter writer, int columns, int rows) {
        int top = writer.rows();
        IntStream.range(0, rows).forEach(row -> writer.row());
        writer.gap();
        Sheet sheet = writer.sheet();
        sheet.createDrawingPatriarch();
        XSSFDrawing drawing = (XSSFDrawing) sheet.getDrawingPatriarch();
        return drawing.createChart(drawing.createAnchor(0, 0, 0, 0, 0, top, columns, top + rows));
    }

    /** Upright bars, side by side. */
    public void columns(Column labels, List<Column> series, String valueTitle) {
        XDDFBarChartData data = bars(BarDirection.COL);
        addColoured(data, labels, series, valueTitle);
        // Left to itself, Excel may start the bars far above zero, which makes a small difference look large.
        if (series.stream().map(this::numbers).allMatch(ExcelChart::hasNoNegatives)) {
            data.getValueAxes().get(0).setMinimum(0);
        }
    }

    /** Horizontal bars from a common zero, the first at the top. */
    public void tornado(Column labels, List<Column> series, String valueTitle) {
        addColoured(bars(BarDirection.BAR), labels, series, valueTitle);
    }

    /** Horizontal bars that may start away from zero, from the cells that {@link FloatingBar#parts} fills. */
    public void floatingBars(Column labels, String numberFormat) {
        XDDFBarChartData data = bars(BarDirection.BAR);
        data.setBarGrouping(BarGrouping.STACKED);
        data.getValueAxes().get(0).setNumberFormat(numberFormat);
        List<XDDFFillProperties> fills = List.of(
                new XDDFNoFillProperties(),
                ExcelColours.fill(ExcelColours.ORANGE),
                ExcelColours.fill(ExcelColours.ORANGE),
                ExcelColours.fill(ExcelColours.BLUE),
                ExcelColours.fill(ExcelColours.BLUE),
                ExcelColours.fill(ExcelColours.GREY));
        for (int part = 0; part < fills.size(); part++) {
            addBars(data, labels, labels.beside(labels.title().column() + 1 + part), fills.get(part));
        }
    }

    /** A line for each series, broken at empty cells, and a mark for each crossing: its position, then its amount. */
    public void curves(
            Column positions,
            List<Column> series,
            Optional<Column> crossings,
            String positionTitle,
            String valueTitle) {
        XDDFValueAxis across = chart.createValueAxis(AxisPosition.BOTTOM);
        XDDFValueAxis up = valueAxis(AxisPosition.LEFT);
        name(across, positionTitle);
        name(up, valueTitle);

        Cell first = cellOf(positions, positions.firstRow()).orElseThrow();
        double last = cellOf(positions, positions.lastRow()).orElseThrow().getNumericCellValue();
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
            XDDFScatterChartData.Series curve = addPoints(data, positions, series.get(index));
            XDDFLineProperties line = new XDDFLineProperties(ExcelColours.fill(COLOURS.get(index)));
            line.setWidth(LINE_POINTS);
            curve.setLineProperties(line);
            mark(curve, MarkerStyle.CIRCLE, MARKER_POINTS, COLOURS.get(index));
        }
        crossings.ifPresent(amounts -> {
            XDDFScatterChartData.Series marks =
                    addPoints(data, amounts.beside(positions.title().column()), amounts);
            marks.setLineProperties(new XDDFLineProperties(new XDDFNoFillProperties()));
            mark(marks, MarkerStyle.DIAMOND, CROSSING_POINTS, INK);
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
            ExcelColours.overlapBars(chart);
            categories.setOrientation(AxisOrientation.MAX_MIN);
            values.setCrosses(AxisCrosses.MAX);
        }
        return data;
    }

    private void addColoured(XDDFBarChartData data, Column labels, List<Column> series, String valueTitle) {
        name(data.getValueAxes().get(0), valueTitle);
        for (int index = 0; index < series.size(); index++) {
            addBars(data, labels, series.get(index), ExcelColours.fill(COLOURS.get(index)));
        }
        if (series.size() > 1) {
            chart.getOrAddLegend().setPosition(LegendPosition.BOTTOM);
        }
    }

    private void addBars(XDDFBarChartData data, Column labels, Column amounts, XDDFFillProperties fill) {
        XDDFBarChartData.Series bars = (XDDFBarChartData.Series) data.addSeries(texts(labels), numbers(amounts));
        bars.setFillProperties(fill);
        bars.setInvertIfNegative(false);
        plot(bars, amounts);
    }

    private XDDFScatterChartData.Series addPoints(XDDFScatterChartData data, Column positions, Column amounts) {
        XDDFScatterChartData.Series series =
                (XDDFScatterChartData.Series) data.addSeries(numbers(positions), numbers(amounts));
        series.setSmooth(false);
        plot(series, amounts);
        return series;
    }

    /** Every series gets a title, since POI would otherwise leave an empty element that the schema forbids. */
    private void plot(XDDFChartData.Series series, Column column) {
        SheetAddress title = column.title();
        series.setTitle(
                textOf(column, title.row()), new CellReference(title.sheet(), title.row(), title.column(), true, true));
        series.plot();
    }

    private XDDFValueAxis valueAxis(AxisPosition side) {
        XDDFValueAxis axis = chart.createValueAxis(side);
        axis.getOrAddTextProperties().setFontSize(LABEL_POINTS);
        ExcelColours.addGrid(axis);
        return axis;
    }

    private void name(XDDFValueAxis axis, String title) {
        axis.setTitle(oneLine(title));
        chart.getCTChart().getPlotArea().getValAxList().stream()
                .filter(found -> found.getAxId().getVal() == axis.getId())
                .forEach(found -> new XDDFTitle(chart, found.getTitle())
                        .getBody()
                        .getParagraph(0)
                        .getTextRuns()
                        .forEach(run -> run.setFontSize(AXIS_TITLE_POINTS)));
    }

    private static void mark(XDDFScatterChartData.Series series, MarkerStyle style, int size, int colour) {
        series.setMarkerStyle(style);
        ExcelColours.setRaw(series.getCTScatterSer().getMarker().addNewSize(), size);
        XDDFShapeProperties role =
                new XDDFShapeProperties(series.getCTScatterSer().getMarker().addNewSpPr());
        role.setFillProperties(ExcelColours.fill(colour));
        role.setLineProperties(new XDDFLineProperties(ExcelColours.fill(colour)));
    }

    private XDDFCategoryDataSource texts(Column column) {
        String[] texts = IntStream.rangeClosed(column.firstRow(), column.lastRow())
                .mapToObj(row -> textOf(column, row))
                .toArray(String[]::new);
        return XDDFDataSourcesFactory.fromArray(texts, column.reference());
    }

    /** A cell with no number is a gap in the chart. */
    private XDDFNumericalDataSource<Double> numbers(Column column) {
        Double[] numbers = new Double[column.lastRow() - column.firstRow() + 1];
        for (int index = 0; index < numbers.length; index++) {
            Optional<Cell> cell = cellOf(column, column.firstRow() + index).filter(ExcelChart::holdsNumber);
            if (cell.isPresent()) {
                numbers[index] = cell.get().getNumericCellValue();
            }
        }
        return XDDFDataSourcesFactory.fromArray(numbers, column.reference());
    }

    private static boolean holdsNumber(Cell cell) {
        CellType type = cell.getCellType();
        return (type == CellType.FORMULA ? cell.getCachedFormulaResultType() : type) == CellType.NUMERIC;
    }

    private static boolean hasNoNegatives(XDDFNumericalDataSource<Double> numbers) {
        return IntStream.range(0, numbers.getPointCount())
                .mapToObj(numbers::getPointAt)
                .allMatch(number -> number == null || number >= 0);
    }

    private String textOf(Column column, int row) {
        return cellOf(column, row).map(Cell::getStringCellValue).orElse("");
    }

    private Optional<Cell> cellOf(Column column, int row) {
        return Optional.<Row>ofNullable(cells.getRow(row))
                .map(found -> found.getCell(column.title().column()));
    }

    private static String oneLine(String text) {
        return text.replaceAll("\\p{Cntrl}", " ");
    }
}

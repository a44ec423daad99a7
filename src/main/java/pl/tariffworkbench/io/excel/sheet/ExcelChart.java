package pl.tariffworkbench.io.excel.sheet;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xddf.usermodel.XDDFLineProperties;
import org.apache.poi.xddf.usermodel.XDDFNoFillProperties;
import org.apache.poi.xddf.usermodel.XDDFShapeProperties;
import org.apache.poi.xddf.usermodel.chart.AxisCrossBetween;
import org.apache.poi.xddf.usermodel.chart.AxisCrosses;
import org.apache.poi.xddf.usermodel.chart.AxisOrientation;
import org.apache.poi.xddf.usermodel.chart.AxisPosition;
import org.apache.poi.xddf.usermodel.chart.AxisTickLabelPosition;
import org.apache.poi.xddf.usermodel.chart.BarDirection;
import org.apache.poi.xddf.usermodel.chart.ChartTypes;
import org.apache.poi.xddf.usermodel.chart.DisplayBlanks;
import org.apache.poi.xddf.usermodel.chart.LegendPosition;
import org.apache.poi.xddf.usermodel.chart.MarkerStyle;
import org.apache.poi.xddf.usermodel.chart.XDDFBarChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFCategoryAxis;
import org.apache.poi.xddf.usermodel.chart.XDDFChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFDataSourcesFactory;
import org.apache.poi.xddf.usermodel.chart.XDDFNumericalDataSource;
import org.apache.poi.xddf.usermodel.chart.XDDFScatterChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFTitle;
import org.apache.poi.xddf.usermodel.chart.XDDFValueAxis;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.poi.xssf.usermodel.XSSFDrawing;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTValAx;

/** A chart of Excel's own, which follows the cells that it is drawn from. */
public final class ExcelChart {
    private static final int HEIGHT_IN_ROWS = 24;
    private static final int FEWEST_COLUMNS = 4;
    private static final double LINE_POINTS = 2;
    private static final int BAR_GAP_PERCENT = 60;
    private static final int MARKER_POINTS = 4;
    private static final int CROSSING_POINTS = 11;
    private static final double TITLE_POINTS = 12;
    private static final double AXIS_TITLE_POINTS = 10;

    private static final List<Integer> COLOURS =
            List.of(ChartParts.BLUE, ChartParts.ORANGE, ChartParts.GREEN, ChartParts.PINK);

    private static final int INK = 0x1F2328;

    /** A column of cells under its title. */
    public record Column(SheetAddress title, int firstRow, int lastRow) {
        public CellRangeAddress range() {
            return new CellRangeAddress(firstRow, lastRow, title.column(), title.column());
        }

        public Column beside(int column) {
            return new Column(new SheetAddress(title.sheet(), title.row(), column), firstRow, lastRow);
        }
    }

    private final XSSFSheet sheet;
    private final XSSFChart chart;

    /** Keeps the sheet's next rows for the chart. Draw it once its cells are written. */
    public ExcelChart(SheetWriter writer, int columns, String title) {
        sheet = (XSSFSheet) writer.sheet();
        int top = writer.rows();
        IntStream.range(0, HEIGHT_IN_ROWS).forEach(row -> writer.row());
        XSSFDrawing drawing = sheet.createDrawingPatriarch();
        chart = drawing.createChart(
                drawing.createAnchor(0, 0, 0, 0, 0, top, Math.max(columns, FEWEST_COLUMNS), top + HEIGHT_IN_ROWS));
        writer.gap();

        chart.setTitleText(title.replaceAll("\\p{Cntrl}", " "));
        chart.setTitleOverlay(false);
        chart.getFormattedTitle().getParagraph(0).getTextRuns().forEach(run -> run.setFontSize(TITLE_POINTS));
        chart.getCTChartSpace().addNewRoundedCorners().setVal(false);
        chart.displayBlanksAs(DisplayBlanks.GAP);
    }

    /** Upright bars, side by side. */
    public void columns(Column labels, List<Column> series, String valueTitle) {
        XDDFBarChartData data = bars(labels, series, AxisPosition.BOTTOM, AxisPosition.LEFT, valueTitle);
        data.setBarDirection(BarDirection.COL);
        // Left to itself, Excel may start the bars far above zero, which makes a small difference look large.
        if (series.stream().map(this::numbers).allMatch(ExcelChart::hasNoNegatives)) {
            data.getValueAxes().get(0).setMinimum(0);
        }
        chart.plot(data);
    }

    /** Level bars from a common zero, the first at the top. */
    public void tornado(Column labels, List<Column> series, String valueTitle) {
        XDDFBarChartData data = bars(labels, series, AxisPosition.LEFT, AxisPosition.BOTTOM, valueTitle);
        data.setBarDirection(BarDirection.BAR);
        ChartParts.overlapBars(chart);
        data.getCategoryAxis().setOrientation(AxisOrientation.MAX_MIN);
        data.getValueAxes().get(0).setCrosses(AxisCrosses.MAX);
        chart.plot(data);
    }

    /** A line for each series, broken at empty cells, and a mark for each crossing: its position, then its amount. */
    public void curves(
            Column positions,
            List<Column> series,
            Optional<Column> crossings,
            String positionTitle,
            String valueTitle) {
        XDDFValueAxis across = chart.createValueAxis(AxisPosition.BOTTOM);
        XDDFValueAxis up = valueAxis(AxisPosition.LEFT, valueTitle);
        name(across, positionTitle);
        XSSFCell first = cellOf(positions, positions.firstRow());
        double last = cellOf(positions, positions.lastRow()).getNumericCellValue();
        if (first.getNumericCellValue() < last) {
            across.setMinimum(first.getNumericCellValue());
            across.setMaximum(last);
        }
        across.setNumberFormat(first.getCellStyle().getDataFormatString());
        across.setCrosses(AxisCrosses.MIN);
        up.setCrosses(AxisCrosses.MIN);
        up.setCrossBetween(AxisCrossBetween.MIDPOINT_CATEGORY);

        XDDFScatterChartData data = (XDDFScatterChartData) chart.createData(ChartTypes.SCATTER, across, up);
        data.setVaryColors(false);
        for (int index = 0; index < series.size(); index++) {
            XDDFScatterChartData.Series curve = addPoints(data, positions, series.get(index));
            XDDFLineProperties line = new XDDFLineProperties(ChartParts.fill(COLOURS.get(index)));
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
        chart.plot(data);
    }

    private XDDFBarChartData bars(
            Column labels, List<Column> series, AxisPosition labelSide, AxisPosition valueSide, String valueTitle) {
        XDDFCategoryAxis categories = chart.createCategoryAxis(labelSide);
        categories.setTickLabelPosition(AxisTickLabelPosition.LOW);
        XDDFValueAxis values = valueAxis(valueSide, valueTitle);
        values.setCrossBetween(AxisCrossBetween.BETWEEN);

        XDDFBarChartData data = (XDDFBarChartData) chart.createData(ChartTypes.BAR, categories, values);
        data.setVaryColors(false);
        data.setGapWidth(BAR_GAP_PERCENT);
        for (int index = 0; index < series.size(); index++) {
            XDDFBarChartData.Series bars = (XDDFBarChartData.Series) data.addSeries(
                    XDDFDataSourcesFactory.fromStringCellRange(sheet, labels.range()), numbers(series.get(index)));
            title(bars, series.get(index));
            bars.setFillProperties(ChartParts.fill(COLOURS.get(index)));
            bars.setInvertIfNegative(false);
        }
        if (series.size() > 1) {
            chart.getOrAddLegend().setPosition(LegendPosition.BOTTOM);
        }
        return data;
    }

    private XDDFScatterChartData.Series addPoints(XDDFScatterChartData data, Column positions, Column amounts) {
        XDDFScatterChartData.Series series =
                (XDDFScatterChartData.Series) data.addSeries(numbers(positions), numbers(amounts));
        title(series, amounts);
        series.setSmooth(false);
        return series;
    }

    private XDDFValueAxis valueAxis(AxisPosition side, String title) {
        XDDFValueAxis axis = chart.createValueAxis(side);
        name(axis, title);
        ChartParts.addGrid(axis);
        return axis;
    }

    private void name(XDDFValueAxis axis, String title) {
        axis.setTitle(title.replaceAll("\\p{Cntrl}", " "));
        List<CTValAx> axes = chart.getCTChart().getPlotArea().getValAxList();
        axes.stream()
                .filter(found -> found.getAxId().getVal() == axis.getId())
                .forEach(found -> new XDDFTitle(chart, found.getTitle())
                        .getBody()
                        .getParagraph(0)
                        .getTextRuns()
                        .forEach(run -> run.setFontSize(AXIS_TITLE_POINTS)));
    }

    private void title(XDDFChartData.Series series, Column column) {
        SheetAddress title = column.title();
        series.setTitle(
                cellOf(column, title.row()).getStringCellValue(),
                new CellReference(sheet.getSheetName(), title.row(), title.column(), true, true));
    }

    private static void mark(XDDFScatterChartData.Series series, MarkerStyle style, int size, int colour) {
        series.setMarkerStyle(style);
        ChartParts.setRaw(series.getCTScatterSer().getMarker().addNewSize(), size);
        XDDFShapeProperties look =
                new XDDFShapeProperties(series.getCTScatterSer().getMarker().addNewSpPr());
        look.setFillProperties(ChartParts.fill(colour));
        look.setLineProperties(new XDDFLineProperties(ChartParts.fill(colour)));
    }

    private XDDFNumericalDataSource<Double> numbers(Column column) {
        return XDDFDataSourcesFactory.fromNumericCellRange(sheet, column.range());
    }

    private static boolean hasNoNegatives(XDDFNumericalDataSource<Double> numbers) {
        return IntStream.range(0, numbers.getPointCount())
                .mapToObj(numbers::getPointAt)
                .allMatch(number -> number == null || number >= 0);
    }

    private XSSFCell cellOf(Column column, int row) {
        return sheet.getRow(row).getCell(column.title().column());
    }
}

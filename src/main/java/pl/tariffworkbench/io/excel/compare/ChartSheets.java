package pl.tariffworkbench.io.excel.compare;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xddf.usermodel.XDDFFillProperties;
import org.apache.poi.xddf.usermodel.XDDFNoFillProperties;
import org.apache.poi.xddf.usermodel.chart.AxisCrossBetween;
import org.apache.poi.xddf.usermodel.chart.AxisOrientation;
import org.apache.poi.xddf.usermodel.chart.AxisPosition;
import org.apache.poi.xddf.usermodel.chart.AxisTickLabelPosition;
import org.apache.poi.xddf.usermodel.chart.BarDirection;
import org.apache.poi.xddf.usermodel.chart.BarGrouping;
import org.apache.poi.xddf.usermodel.chart.ChartTypes;
import org.apache.poi.xddf.usermodel.chart.XDDFBarChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFCategoryAxis;
import org.apache.poi.xddf.usermodel.chart.XDDFDataSourcesFactory;
import org.apache.poi.xddf.usermodel.chart.XDDFValueAxis;
import org.apache.poi.xssf.streaming.SXSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.poi.xssf.usermodel.XSSFDrawing;
import pl.tariffworkbench.analysis.compare.ChangeWording;
import pl.tariffworkbench.analysis.compare.Comparison;
import pl.tariffworkbench.analysis.compare.Impact;
import pl.tariffworkbench.analysis.compare.WaterfallStep;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.io.excel.sheet.CellRole;
import pl.tariffworkbench.io.excel.sheet.ChartParts;
import pl.tariffworkbench.io.excel.sheet.RowWriter;
import pl.tariffworkbench.io.excel.sheet.SheetAddress;
import pl.tariffworkbench.io.excel.sheet.SheetColumn;
import pl.tariffworkbench.io.excel.sheet.SheetWriter;
import pl.tariffworkbench.io.excel.sheet.WorkbookWriter;
import pl.tariffworkbench.text.Texts;

/** The bar chart and the waterfall as Excel's own charts, which can be pasted into a slide, and the data under them. */
final class ChartSheets {

    private static final int MOST_STEPS = 15;
    private static final int CHART_COLUMNS = 9;
    private static final int COLUMN_WIDTH = 14;
    private static final double LABEL_POINTS = 9;

    /** A chart's title and axis take this many rows, and each bar one more. */
    private static final int FRAME_ROWS = 7;

    private static final int GAP_PERCENT = 40;
    private static final int RISE = ChartParts.ORANGE;
    private static final int FALL = ChartParts.BLUE;
    private static final int TOTAL = ChartParts.GREY;

    /** A bar from one number to another. */
    private record Bar(String label, BigDecimal from, BigDecimal to, boolean total) {

        /** Excel stacks each side of zero on its own, so a bar is an unseen base and a part on each side. */
        List<BigDecimal> series() {
            BigDecimal low = from.min(to);
            BigDecimal high = from.max(to);
            BigDecimal zero = BigDecimal.ZERO;
            BigDecimal base = low.max(zero).add(high.min(zero));
            BigDecimal above = high.max(zero).subtract(low.max(zero));
            BigDecimal below = low.min(zero).subtract(high.min(zero));
            if (total) {
                return List.of(zero, zero, zero, zero, zero, to);
            }
            return to.compareTo(from) > 0
                    ? List.of(base, above, below, zero, zero, zero)
                    : List.of(base, zero, zero, above, below, zero);
        }
    }

    private final Texts texts;
    private final SheetWriter charts;
    private final SheetWriter data;
    private int nextRow;

    ChartSheets(WorkbookWriter book) {
        texts = book.texts();
        charts = book.sheet(
                texts.get("compare.sheet.charts"),
                Collections.nCopies(CHART_COLUMNS, SheetColumn.text("", COLUMN_WIDTH)));
        data = book.sheet(texts.get("compare.sheet.chartData"), List.of(SheetColumn.text("", 70)));

        data.sheet().getWorkbook().setSheetHidden(data.sheet().getWorkbook().getSheetIndex(data.sheet()), true);
    }

    void write(Comparison comparison, Impact impact) {
        draw(
                texts.get("core.cited", Message.of("compare.heading.causes"), texts.unit(Unit.PLN)),
                "#,##0",
                waterfall(impact));
        draw(texts.of(comparison.barsTitle()), "General\"%\"", percentages(comparison));
        if (nextRow == 0) {
            charts.paragraph(texts.get("compare.chart.empty"), CellRole.NOTE);
        } else {
            // With no cells to measure, the page would not be fitted to the charts.
            Workbook workbook = charts.sheet().getWorkbook();
            workbook.setPrintArea(workbook.getSheetIndex(charts.sheet()), 0, CHART_COLUMNS - 1, 0, nextRow - 1);
        }
    }

    private List<Bar> waterfall(Impact impact) {
        List<Bar> bars = new ArrayList<>();
        for (Impact.Bar bar : impact.waterfall(MOST_STEPS)) {
            WaterfallStep step = bar.step();
            bars.add(new Bar(label(step.name(), ChangeWording.amount(step.amount())), bar.from(), bar.to(), false));
        }
        if (!bars.isEmpty()) {
            String total = label(Message.of("compare.step.total"), ChangeWording.amount(impact.change()));
            bars.add(new Bar(total, BigDecimal.ZERO, impact.change(), true));
        }
        return bars;
    }

    private List<Bar> percentages(Comparison comparison) {
        return comparison.bars().stream()
                .map(bar -> new Bar(
                        label(bar.label(), ChangeWording.headline(bar.figure())),
                        BigDecimal.ZERO,
                        bar.percent(),
                        false))
                .toList();
    }

    private String label(Phrase name, Message change) {
        return texts.get("core.cited", name, change);
    }

    private void draw(String title, String format, List<Bar> bars) {
        if (bars.isEmpty()) {
            return;
        }
        int firstRow = data.rows();
        for (Bar bar : bars) {
            RowWriter row = data.row().text(bar.label());
            bar.series().forEach(part -> row.number(part, CellRole.BODY));
        }
        XSSFChart chart = place(bars.size() + FRAME_ROWS);
        chart.setTitleText(title);
        chart.setTitleOverlay(false);
        XDDFBarChartData plot = stackedBars(chart, format);
        List<XDDFFillProperties> fills = List.of(
                new XDDFNoFillProperties(),
                ChartParts.fill(RISE),
                ChartParts.fill(RISE),
                ChartParts.fill(FALL),
                ChartParts.fill(FALL),
                ChartParts.fill(TOTAL));
        String[] labels = bars.stream().map(Bar::label).toArray(String[]::new);
        for (int index = 0; index < fills.size(); index++) {
            int part = index;
            BigDecimal[] values =
                    bars.stream().map(bar -> bar.series().get(part)).toArray(BigDecimal[]::new);
            XDDFBarChartData.Series series = (XDDFBarChartData.Series) plot.addSeries(
                    XDDFDataSourcesFactory.fromArray(labels, range(firstRow, 0)),
                    XDDFDataSourcesFactory.fromArray(values, range(firstRow, part + 1)));
            series.setFillProperties(fills.get(part));
            series.setInvertIfNegative(false);
        }
        chart.plot(plot);
    }

    private XSSFChart place(int rows) {
        SXSSFSheet sheet = (SXSSFSheet) charts.sheet();
        sheet.createDrawingPatriarch();
        XSSFDrawing drawing = sheet.getDrawingPatriarch();
        XSSFChart chart =
                drawing.createChart(drawing.createAnchor(0, 0, 0, 0, 0, nextRow, CHART_COLUMNS, nextRow + rows));
        sheet.setRowBreak(nextRow + rows);
        nextRow += rows + 1;
        return chart;
    }

    private static XDDFBarChartData stackedBars(XSSFChart chart, String format) {
        XDDFCategoryAxis names = chart.createCategoryAxis(AxisPosition.LEFT);
        names.setOrientation(AxisOrientation.MAX_MIN);
        names.setTickLabelPosition(AxisTickLabelPosition.LOW);
        XDDFValueAxis amounts = chart.createValueAxis(AxisPosition.BOTTOM);
        amounts.setCrossBetween(AxisCrossBetween.BETWEEN);
        amounts.setNumberFormat(format);
        amounts.getOrAddTextProperties().setFontSize(LABEL_POINTS);
        names.getOrAddTextProperties().setFontSize(LABEL_POINTS);
        ChartParts.addGrid(amounts);
        XDDFBarChartData plot = (XDDFBarChartData) chart.createData(ChartTypes.BAR, names, amounts);
        plot.setBarDirection(BarDirection.BAR);
        plot.setBarGrouping(BarGrouping.STACKED);
        ChartParts.overlapBars(chart);
        plot.setGapWidth(GAP_PERCENT);
        plot.setVaryColors(false);
        return plot;
    }

    private String range(int firstRow, int column) {
        return new SheetAddress(data.name(), firstRow, column)
                .through(new SheetAddress(data.name(), data.rows() - 1, column));
    }
}

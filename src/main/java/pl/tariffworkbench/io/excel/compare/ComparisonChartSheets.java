package pl.tariffworkbench.io.excel.compare;

import java.util.Collections;
import java.util.List;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xddf.usermodel.chart.XDDFChart;
import pl.tariffworkbench.analysis.compare.PortfolioComparisonResult;
import pl.tariffworkbench.analysis.compare.VersionComparison;
import pl.tariffworkbench.io.excel.sheet.ExcelChart;
import pl.tariffworkbench.io.excel.sheet.ExcelStyle;
import pl.tariffworkbench.io.excel.sheet.FloatingBar;
import pl.tariffworkbench.io.excel.sheet.SheetColumn;
import pl.tariffworkbench.io.excel.sheet.SheetRowWriter;
import pl.tariffworkbench.io.excel.sheet.SheetWriter;
import pl.tariffworkbench.io.excel.sheet.WorkbookWriter;
import pl.tariffworkbench.text.Texts;

/** Writes the bar chart and the waterfall as native Excel charts, for pasting into slides, with a hidden data sheet. */
final class ComparisonChartSheets {
    private static final int MOST_STEPS = 15;
    private static final int CHART_COLUMNS = 9;
    private static final int COLUMN_WIDTH = 14;
    private static final int LABEL_WIDTH = 70;

    /** A chart's title and axis take this many rows, and each bar one more. */
    private static final int FRAME_ROWS = 7;

    private final Texts texts;
    private final SheetWriter charts;
    private final SheetWriter data;

    ComparisonChartSheets(WorkbookWriter workbook) {
        texts = workbook.texts();
        charts = workbook.sheet(
                texts.get("compare.sheet.charts"),
                Collections.nCopies(CHART_COLUMNS, SheetColumn.text("", COLUMN_WIDTH)));
        data = workbook.sheet(texts.get("compare.sheet.chartData"), List.of(SheetColumn.text("", LABEL_WIDTH)));
        Workbook poiWorkbook = data.sheet().getWorkbook();
        poiWorkbook.setSheetHidden(poiWorkbook.getSheetIndex(data.sheet()), true);
    }

    void write(PortfolioComparisonResult result) {
        VersionComparison comparison = result.comparison();
        charts.paragraphs(result.caveats(), ExcelStyle.WARNING);
        int top = charts.rows();
        draw(ComparisonChartData.waterfall(result.impact(), MOST_STEPS, texts));
        draw(ComparisonChartData.percentages(comparison.barsTitle(), comparison.bars(), texts));

        if (charts.rows() == top) {
            charts.note(texts.get("compare.chart.empty"));
        } else {
            // With no cells to measure, the page would not be fitted to the charts.
            Workbook poiWorkbook = charts.sheet().getWorkbook();
            poiWorkbook.setPrintArea(
                    poiWorkbook.getSheetIndex(charts.sheet()), 0, CHART_COLUMNS - 1, 0, charts.rows() - 1);
        }
    }

    private void draw(ComparisonChartData chart) {
        if (chart.bars().isEmpty()) {
            return;
        }
        SheetRowWriter header = data.row().text(chart.title());
        FloatingBar.PART_TITLES.forEach(header::text);
        int first = data.rows();
        for (FloatingBar bar : chart.bars()) {
            SheetRowWriter row = data.row().text(bar.label());
            bar.parts().forEach(part -> row.number(part, ExcelStyle.BODY));
        }

        XDDFChart placed = ExcelChart.place(charts, chart.bars().size() + FRAME_ROWS);
        new ExcelChart(placed, chart.title(), data.sheet(), data.rowsFrom(first)).floatingBars(chart.numberFormat());
        charts.sheet().setRowBreak(charts.rows() - 1);
    }
}

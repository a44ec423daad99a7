package pl.tariffworkbench.io.excel.compare;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.streaming.SXSSFSheet;
import pl.tariffworkbench.analysis.compare.PortfolioComparisonResult;
import pl.tariffworkbench.analysis.compare.PortfolioImpact;
import pl.tariffworkbench.analysis.compare.VersionComparison;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.io.excel.sheet.ExcelChart;
import pl.tariffworkbench.io.excel.sheet.ExcelStyle;
import pl.tariffworkbench.io.excel.sheet.FloatingBar;
import pl.tariffworkbench.io.excel.sheet.SheetAddress;
import pl.tariffworkbench.io.excel.sheet.SheetColumn;
import pl.tariffworkbench.io.excel.sheet.SheetRowWriter;
import pl.tariffworkbench.io.excel.sheet.SheetWriter;
import pl.tariffworkbench.io.excel.sheet.WorkbookWriter;
import pl.tariffworkbench.text.Texts;

/** The bar chart and the waterfall as Excel's own charts, which can be pasted into a slide, and the data under them. */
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

    ComparisonChartSheets(WorkbookWriter book) {
        texts = book.texts();
        charts = book.sheet(
                texts.get("compare.sheet.charts"),
                Collections.nCopies(CHART_COLUMNS, SheetColumn.text("", COLUMN_WIDTH)));
        data = book.sheet(texts.get("compare.sheet.chartData"), List.of(SheetColumn.text("", LABEL_WIDTH)));
        Workbook workbook = data.sheet().getWorkbook();
        workbook.setSheetHidden(workbook.getSheetIndex(data.sheet()), true);
        if (data.sheet() instanceof SXSSFSheet streamed) {
            streamed.setRandomAccessWindowSize(-1);
        }
    }

    void write(PortfolioComparisonResult result) {
        VersionComparison comparison = result.comparison();
        PortfolioImpact impact = result.impact();
        ComparisonBarChart bars = new ComparisonBarChart(texts);
        result.caveats().forEach(caveat -> charts.paragraph(texts.of(caveat), ExcelStyle.WARNING));
        int top = charts.rows();
        draw(
                texts.get("core.cited", impact.causesTitle(), texts.unit(Unit.PLN)),
                ComparisonBarChart.AMOUNT_FORMAT,
                bars.waterfall(impact, MOST_STEPS));
        draw(texts.of(comparison.barsTitle()), ComparisonBarChart.PERCENT_FORMAT, bars.percentages(comparison.bars()));

        if (charts.rows() == top) {
            charts.paragraph(texts.get("compare.chart.empty"), ExcelStyle.NOTE);
        } else {
            // With no cells to measure, the page would not be fitted to the charts.
            Workbook workbook = charts.sheet().getWorkbook();
            workbook.setPrintArea(workbook.getSheetIndex(charts.sheet()), 0, CHART_COLUMNS - 1, 0, charts.rows() - 1);
        }
    }

    private void draw(String title, String format, List<FloatingBar> bars) {
        if (bars.isEmpty()) {
            return;
        }
        SheetRowWriter header = data.row().text(title);
        SheetAddress corner = header.last();
        IntStream.rangeClosed(1, FloatingBar.PARTS).forEach(part -> header.text(String.valueOf(part)));
        for (FloatingBar bar : bars) {
            SheetRowWriter row = data.row().text(bar.label());
            bar.parts().forEach(part -> row.number(part, ExcelStyle.BODY));
        }

        new ExcelChart(ExcelChart.place(charts, CHART_COLUMNS, bars.size() + FRAME_ROWS), data.sheet(), title)
                .floatingBars(new ExcelChart.Column(corner, corner.row() + 1, data.rows() - 1), format);
        charts.sheet().setRowBreak(charts.rows() - 1);
    }
}

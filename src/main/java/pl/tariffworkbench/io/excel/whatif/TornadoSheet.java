package pl.tariffworkbench.io.excel.whatif;

import java.util.List;
import org.apache.poi.xddf.usermodel.chart.XDDFChart;
import pl.tariffworkbench.analysis.whatif.TornadoAnalysis;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.io.excel.sheet.ExcelChart;
import pl.tariffworkbench.io.excel.sheet.ExcelNumberFormats;
import pl.tariffworkbench.io.excel.sheet.ExcelStyle;
import pl.tariffworkbench.io.excel.sheet.SheetColumn;
import pl.tariffworkbench.io.excel.sheet.SheetRowRange;
import pl.tariffworkbench.io.excel.sheet.SheetRowWriter;
import pl.tariffworkbench.io.excel.sheet.SheetWriter;
import pl.tariffworkbench.io.excel.sheet.WorkbookWriter;
import pl.tariffworkbench.text.Texts;

/** Writes a tornado: its chart, then each variable's two settings with the change that each causes. */
record TornadoSheet(WorkbookWriter workbook, TornadoAnalysis tornado) {
    private static final int LOWERED_COLUMN = 2;
    private static final int RAISED_COLUMN = 4;
    private static final int MOST_BARS = 15;

    void write() {
        Texts texts = workbook.texts();
        List<SheetColumn> columns = List.of(
                SheetColumn.text(texts.get("study.tornado.variable"), ScenarioSheetColumns.LABEL_WIDTH),
                SheetColumn.figures(texts.get("study.tornado.loweredTo"), ScenarioSheetColumns.AMOUNT_WIDTH),
                SheetColumn.figures(texts.get("study.tornado.lowered"), ScenarioSheetColumns.AMOUNT_WIDTH),
                SheetColumn.figures(texts.get("study.tornado.raisedTo"), ScenarioSheetColumns.AMOUNT_WIDTH),
                SheetColumn.figures(texts.get("study.tornado.raised"), ScenarioSheetColumns.AMOUNT_WIDTH));
        SheetWriter sheet = workbook.titledSheet(texts.get("study.tornado"), columns);
        sheet.note(texts.of(tornado.caption()));
        XDDFChart chart = ExcelChart.place(sheet);

        sheet.repeatedHeader();
        int first = sheet.rows();
        for (TornadoAnalysis.Bar bar : tornado.bars()) {
            SheetRowWriter row = sheet.row().text(bar.label());
            writeEnd(row, bar.lowered());
            writeEnd(row, bar.raised());
        }
        SheetRowRange charted = new SheetRowRange(sheet.name(), first, Math.min(first + MOST_BARS, sheet.rows()) - 1);
        String valueTitle = texts.withUnit(
                Message.of("study.sheet.difference"), tornado.measure().unit());
        new ExcelChart(chart, texts.get("study.tornado.title"), sheet.sheet(), charted)
                .tornado(List.of(LOWERED_COLUMN, RAISED_COLUMN), valueTitle);

        sheet.gap();
        sheet.paragraphs(tornado.refusals(), ExcelStyle.NOTE);
    }

    private void writeEnd(SheetRowWriter row, TornadoAnalysis.End end) {
        Unit unit = tornado.measure().unit();
        row.quietText(workbook.texts().of(end.setting()));
        end.change()
                .ifPresentOrElse(
                        change -> row.number(change, ExcelNumberFormats.of(change, unit)),
                        () -> row.text(workbook.texts().get("study.refusedShort"), ExcelStyle.WARNING));
    }
}

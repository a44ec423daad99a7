package pl.tariffworkbench.io.excel.whatif;

import java.util.List;
import org.apache.poi.xddf.usermodel.chart.XDDFChart;
import pl.tariffworkbench.analysis.whatif.TornadoAnalysis;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.io.excel.sheet.CellNumberFormats;
import pl.tariffworkbench.io.excel.sheet.ExcelChart;
import pl.tariffworkbench.io.excel.sheet.ExcelStyle;
import pl.tariffworkbench.io.excel.sheet.SheetColumn;
import pl.tariffworkbench.io.excel.sheet.SheetRowWriter;
import pl.tariffworkbench.io.excel.sheet.SheetRows;
import pl.tariffworkbench.io.excel.sheet.SheetWriter;
import pl.tariffworkbench.io.excel.sheet.WorkbookWriter;
import pl.tariffworkbench.text.Texts;

/** A tornado: its chart, then each variable's two settings with the change that they bring. */
record TornadoSheet(WorkbookWriter book, TornadoAnalysis tornado) {
    private static final int LOWERED_COLUMN = 2;
    private static final int RAISED_COLUMN = 4;
    private static final int MOST_BARS = 15;

    void write() {
        Texts texts = book.texts();
        List<SheetColumn> columns = List.of(
                SheetColumn.text(texts.get("study.tornado.variable"), ScenarioColumns.LABEL_WIDTH),
                SheetColumn.figures(texts.get("study.tornado.loweredTo"), ScenarioColumns.AMOUNT_WIDTH),
                SheetColumn.figures(texts.get("study.tornado.lowered"), ScenarioColumns.AMOUNT_WIDTH),
                SheetColumn.figures(texts.get("study.tornado.raisedTo"), ScenarioColumns.AMOUNT_WIDTH),
                SheetColumn.figures(texts.get("study.tornado.raised"), ScenarioColumns.AMOUNT_WIDTH));
        SheetWriter sheet = book.titledSheet(texts.get("study.tornado"), columns);
        sheet.note(texts.of(tornado.caption()));
        XDDFChart chart = ExcelChart.place(sheet);

        sheet.repeatedHeader();
        int first = sheet.rows();
        for (TornadoAnalysis.Bar bar : tornado.bars()) {
            SheetRowWriter row = sheet.row().text(bar.label());
            writeEnd(row, bar.lowered());
            writeEnd(row, bar.raised());
        }
        SheetRows charted = new SheetRows(sheet.name(), first, Math.min(first + MOST_BARS, sheet.rows()) - 1);
        String valueTitle = ScenarioColumns.withUnit(
                Message.of("study.sheet.difference"), tornado.measure().unit(), texts);
        new ExcelChart(chart, texts.get("study.tornado.title"), sheet.sheet(), charted)
                .tornado(List.of(LOWERED_COLUMN, RAISED_COLUMN), valueTitle);

        sheet.gap();
        sheet.paragraphs(tornado.refusals(), ExcelStyle.NOTE);
    }

    private void writeEnd(SheetRowWriter row, TornadoAnalysis.End end) {
        Unit unit = tornado.measure().unit();
        row.quietText(book.texts().of(end.setting()));
        end.change()
                .ifPresentOrElse(
                        change -> row.number(change, CellNumberFormats.of(change, unit)),
                        () -> row.text(book.texts().get("study.refusedShort"), ExcelStyle.WARNING));
    }
}

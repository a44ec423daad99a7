package pl.tariffworkbench.io.excel.whatif;

import java.util.List;
import pl.tariffworkbench.analysis.whatif.TornadoAnalysis;
import pl.tariffworkbench.io.excel.sheet.ExcelChart;
import pl.tariffworkbench.io.excel.sheet.ExcelStyle;
import pl.tariffworkbench.io.excel.sheet.SheetAddress;
import pl.tariffworkbench.io.excel.sheet.SheetColumn;
import pl.tariffworkbench.io.excel.sheet.SheetRowWriter;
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
        SheetWriter sheet = book.sheet(texts.get("study.tornado"), columns);
        sheet.paragraph(texts.get("study.tornado"), ExcelStyle.TITLE);
        sheet.paragraph(texts.of(tornado.caption()), ExcelStyle.NOTE);
        ExcelChart chart = new ExcelChart(sheet, columns.size(), texts.get("study.tornado.title"));

        int header = sheet.rows();
        ScenarioColumns.headerOnEveryPage(sheet);
        for (TornadoAnalysis.Bar bar : tornado.bars()) {
            SheetRowWriter row = sheet.row().text(texts.of(bar.label()));
            writeEnd(row, bar.lowered());
            writeEnd(row, bar.raised());
        }
        ExcelChart.Column labels = new ExcelChart.Column(
                new SheetAddress(sheet.name(), header, 0),
                header + 1,
                header + Math.min(MOST_BARS, tornado.bars().size()));
        chart.tornado(
                labels,
                List.of(labels.beside(LOWERED_COLUMN), labels.beside(RAISED_COLUMN)),
                ScenarioColumns.withUnit(
                        texts.get("study.sheet.difference"), tornado.measure().unit(), texts));

        sheet.gap();
        tornado.refusals().forEach(refusal -> sheet.paragraph(texts.of(refusal), ExcelStyle.NOTE));
    }

    private void writeEnd(SheetRowWriter row, TornadoAnalysis.End end) {
        row.text(book.texts().of(end.setting()), ExcelStyle.QUIET);
        end.change()
                .ifPresentOrElse(
                        change -> row.number(
                                change,
                                ScenarioColumns.formatOf(
                                        change, tornado.measure().unit()),
                                ExcelStyle.BODY),
                        () -> row.text(book.texts().get("study.refusedShort"), ExcelStyle.WARNING));
    }
}

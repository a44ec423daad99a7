package pl.tariffworkbench.io.excel.whatif;

import java.util.List;
import pl.tariffworkbench.analysis.whatif.Tornado;
import pl.tariffworkbench.io.excel.sheet.CellRole;
import pl.tariffworkbench.io.excel.sheet.ExcelChart;
import pl.tariffworkbench.io.excel.sheet.RowWriter;
import pl.tariffworkbench.io.excel.sheet.SheetAddress;
import pl.tariffworkbench.io.excel.sheet.SheetColumn;
import pl.tariffworkbench.io.excel.sheet.SheetWriter;
import pl.tariffworkbench.io.excel.sheet.WorkbookWriter;
import pl.tariffworkbench.text.Texts;

/** A tornado: its chart, then each variable's two settings with the change that they bring. */
record TornadoSheet(WorkbookWriter book, Tornado tornado) {
    private static final int LOWERED_COLUMN = 2;
    private static final int RAISED_COLUMN = 4;
    private static final int MOST_BARS = 15;

    void write() {
        Texts texts = book.texts();
        List<SheetColumn> columns = List.of(
                SheetColumn.text(texts.get("study.tornado.variable"), StudyCells.LABEL_WIDTH),
                SheetColumn.figures(texts.get("study.tornado.loweredTo"), StudyCells.AMOUNT_WIDTH),
                SheetColumn.figures(texts.get("study.tornado.lowered"), StudyCells.AMOUNT_WIDTH),
                SheetColumn.figures(texts.get("study.tornado.raisedTo"), StudyCells.AMOUNT_WIDTH),
                SheetColumn.figures(texts.get("study.tornado.raised"), StudyCells.AMOUNT_WIDTH));
        SheetWriter sheet = book.sheet(texts.get("study.tornado"), columns);
        sheet.paragraph(texts.get("study.tornado"), CellRole.TITLE);
        sheet.paragraph(texts.of(tornado.caption()), CellRole.NOTE);
        ExcelChart chart = new ExcelChart(sheet, columns.size(), texts.get("study.tornado.title"));

        int header = sheet.rows();
        StudyCells.headerOnEveryPage(sheet);
        for (Tornado.Bar bar : tornado.bars()) {
            RowWriter row = sheet.row().text(texts.of(bar.label()));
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
                StudyCells.withUnit(
                        texts.get("study.sheet.difference"), tornado.measure().unit(), texts));

        sheet.gap();
        tornado.refusals().forEach(refusal -> sheet.paragraph(texts.of(refusal), CellRole.NOTE));
    }

    private void writeEnd(RowWriter row, Tornado.End end) {
        row.text(book.texts().of(end.setting()), CellRole.QUIET);
        end.change()
                .ifPresentOrElse(
                        change -> row.number(
                                change,
                                StudyCells.formatOf(change, tornado.measure().unit()),
                                CellRole.BODY),
                        () -> row.text(book.texts().get("study.refusedShort"), CellRole.WARNING));
    }
}

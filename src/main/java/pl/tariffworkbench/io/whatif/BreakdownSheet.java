package pl.tariffworkbench.io.whatif;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import pl.tariffworkbench.analysis.whatif.SideBySide;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.io.excel.sheet.Address;
import pl.tariffworkbench.io.excel.sheet.Book;
import pl.tariffworkbench.io.excel.sheet.Formats;
import pl.tariffworkbench.io.excel.sheet.Look;
import pl.tariffworkbench.io.excel.sheet.RowWriter;
import pl.tariffworkbench.io.excel.sheet.SheetColumn;
import pl.tariffworkbench.io.excel.sheet.SheetWriter;
import pl.tariffworkbench.text.Texts;

/** The variants side by side, by component, line, month or finding. Totals and differences are formulas. */
record BreakdownSheet(Book book, SideBySide sides, SideBySide.Breakdown breakdown) {
    /** A scenario has its amount, its difference and the percentage. */
    private static final int COLUMNS_OF_SCENARIO = 3;

    void write() {
        Texts texts = book.texts();
        String title = texts.of(breakdown.label());
        List<SheetColumn> columns = columns();
        SheetWriter sheet = book.sheet(title, columns);
        sheet.paragraph(title, Look.TITLE);
        boolean money = breakdown != SideBySide.Breakdown.FINDING;
        if (money) {
            sheet.paragraph(texts.get("study.sheet.amounts"), Look.NOTE);
        }

        List<SideBySide.Row> rows = sides.rows(breakdown);
        Optional<NativeChart> chart = Optional.empty();
        if (breakdown != SideBySide.Breakdown.LINE && rows.equals(sides.chartRows(breakdown))) {
            chart = Optional.of(new NativeChart(sheet, columns.size(), title));
            StudyCells.headerOnEveryPage(sheet);
        } else {
            sheet.frozenHeader();
        }
        NativeChart.Column labels = new NativeChart.Column(
                new Address(sheet.name(), sheet.rows() - 1, 0), sheet.rows(), sheet.rows() + rows.size() - 1);
        rows.forEach(row -> writeRow(sheet, row));
        if (money) {
            writeTotal(sheet, labels);
        }
        chart.ifPresent(found -> found.columns(
                labels,
                IntStream.range(0, sides.variants().size())
                        .mapToObj(variant -> labels.beside(columnOf(variant)))
                        .toList(),
                texts.unit(rows.get(0).unit().orElseThrow())));
    }

    /** A variant's cell and, for a scenario, the two of its difference. */
    static void writeEntry(RowWriter cells, SideBySide.Row row, int variant, Address baseline, Look look, Texts texts) {
        SideBySide.Entry entry = row.entries().get(variant);
        entry.number()
                .ifPresentOrElse(
                        number -> cells.number(number, StudyCells.formatOf(number, entry.unit()), look),
                        () -> cells.text(entry.shown().map(texts::of).orElse("–"), look));
        writeDifference(cells, row, variant, baseline, look);
    }

    private static void writeDifference(RowWriter cells, SideBySide.Row row, int variant, Address baseline, Look look) {
        if (variant > 0) {
            row.difference(variant)
                    .ifPresentOrElse(
                            difference -> StudyCells.difference(
                                    cells,
                                    baseline,
                                    cells.last(),
                                    difference,
                                    row.unit().orElseThrow(),
                                    look),
                            () -> cells.blanks(COLUMNS_OF_SCENARIO - 1, look));
        }
    }

    private void writeRow(SheetWriter sheet, SideBySide.Row row) {
        Texts texts = book.texts();
        Unit unit = row.unit()
                .filter(found -> breakdown == SideBySide.Breakdown.FINDING)
                .orElse(Unit.NONE);
        Address baseline = new Address(sheet.name(), sheet.rows(), 1);
        RowWriter cells = sheet.row().text(StudyCells.withUnit(texts.of(row.label()), unit, texts));
        for (int variant = 0; variant < row.entries().size(); variant++) {
            writeEntry(cells, row, variant, baseline, Look.BODY, texts);
        }
    }

    private void writeTotal(SheetWriter sheet, NativeChart.Column labels) {
        SideBySide.Row total = sides.total();
        Address baseline = new Address(sheet.name(), sheet.rows(), 1);
        RowWriter cells = sheet.row().text(book.texts().of(total.label()), Look.TOTAL);
        for (int variant = 0; variant < total.entries().size(); variant++) {
            String sum = "SUM(" + labels.beside(columnOf(variant)).range().formatAsString() + ")";
            total.entries()
                    .get(variant)
                    .number()
                    .ifPresentOrElse(
                            net -> cells.formula(sum, net, Formats.MONEY, Look.TOTAL),
                            () -> cells.text(book.texts().get("study.refusedShort"), Look.TOTAL));
            writeDifference(cells, total, variant, baseline, Look.TOTAL);
        }
    }

    private List<SheetColumn> columns() {
        Texts texts = book.texts();
        List<SheetColumn> columns = new ArrayList<>(List.of(SheetColumn.text("", StudyCells.LABEL_WIDTH)));
        for (Phrase name : sides.names()) {
            columns.add(SheetColumn.figures(texts.of(name), StudyCells.AMOUNT_WIDTH));
            if (columns.size() > 2) {
                columns.add(SheetColumn.figures(texts.get("study.sheet.difference"), StudyCells.AMOUNT_WIDTH));
                columns.add(SheetColumn.figures("%", StudyCells.PERCENT_WIDTH));
            }
        }
        return columns;
    }

    private static int columnOf(int variant) {
        return variant == 0 ? 1 : 2 + (variant - 1) * COLUMNS_OF_SCENARIO;
    }
}

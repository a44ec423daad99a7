package pl.tariffworkbench.io.excel.whatif;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import pl.tariffworkbench.analysis.whatif.ScenarioComparison;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.io.excel.sheet.CellRole;
import pl.tariffworkbench.io.excel.sheet.ExcelChart;
import pl.tariffworkbench.io.excel.sheet.Formats;
import pl.tariffworkbench.io.excel.sheet.RowWriter;
import pl.tariffworkbench.io.excel.sheet.SheetAddress;
import pl.tariffworkbench.io.excel.sheet.SheetColumn;
import pl.tariffworkbench.io.excel.sheet.SheetWriter;
import pl.tariffworkbench.io.excel.sheet.WorkbookWriter;
import pl.tariffworkbench.text.Texts;

/** The variants side by side, by component, line, month or finding. Totals and differences are formulas. */
record BreakdownSheet(WorkbookWriter book, ScenarioComparison sides, ScenarioComparison.Breakdown breakdown) {
    /** A scenario has its amount, its difference and the percentage. */
    private static final int COLUMNS_OF_SCENARIO = 3;

    void write() {
        Texts texts = book.texts();
        String title = texts.of(breakdown.label());
        List<SheetColumn> columns = columns();
        SheetWriter sheet = book.sheet(title, columns);
        sheet.paragraph(title, CellRole.TITLE);
        boolean money = breakdown != ScenarioComparison.Breakdown.FINDING;
        if (money) {
            sheet.paragraph(texts.get("study.sheet.amounts"), CellRole.NOTE);
        }

        List<ScenarioComparison.Row> rows = sides.rows(breakdown);
        Optional<ExcelChart> chart = Optional.empty();
        if (breakdown != ScenarioComparison.Breakdown.LINE && rows.equals(sides.chartRows(breakdown))) {
            chart = Optional.of(new ExcelChart(sheet, columns.size(), title));
            StudyCells.headerOnEveryPage(sheet);
        } else {
            sheet.frozenHeader();
        }
        ExcelChart.Column labels = new ExcelChart.Column(
                new SheetAddress(sheet.name(), sheet.rows() - 1, 0), sheet.rows(), sheet.rows() + rows.size() - 1);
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
    static void writeEntry(
            RowWriter cells,
            ScenarioComparison.Row row,
            int variant,
            SheetAddress baseline,
            CellRole role,
            Texts texts) {
        ScenarioComparison.Entry entry = row.entries().get(variant);
        entry.number()
                .ifPresentOrElse(
                        number -> cells.number(number, StudyCells.formatOf(number, entry.unit()), role),
                        () -> cells.text(entry.shown().map(texts::of).orElse("–"), role));
        writeDifference(cells, row, variant, baseline, role);
    }

    private static void writeDifference(
            RowWriter cells, ScenarioComparison.Row row, int variant, SheetAddress baseline, CellRole role) {
        if (variant > 0) {
            row.difference(variant)
                    .ifPresentOrElse(
                            difference -> StudyCells.difference(
                                    cells,
                                    baseline,
                                    cells.last(),
                                    difference,
                                    row.unit().orElseThrow(),
                                    role),
                            () -> cells.blanks(COLUMNS_OF_SCENARIO - 1, role));
        }
    }

    private void writeRow(SheetWriter sheet, ScenarioComparison.Row row) {
        Texts texts = book.texts();
        Unit unit = row.unit()
                .filter(found -> breakdown == ScenarioComparison.Breakdown.FINDING)
                .orElse(Unit.NONE);
        SheetAddress baseline = new SheetAddress(sheet.name(), sheet.rows(), 1);
        RowWriter cells = sheet.row().text(StudyCells.withUnit(texts.of(row.label()), unit, texts));
        for (int variant = 0; variant < row.entries().size(); variant++) {
            writeEntry(cells, row, variant, baseline, CellRole.BODY, texts);
        }
    }

    private void writeTotal(SheetWriter sheet, ExcelChart.Column labels) {
        ScenarioComparison.Row total = sides.total();
        SheetAddress baseline = new SheetAddress(sheet.name(), sheet.rows(), 1);
        RowWriter cells = sheet.row().text(book.texts().of(total.label()), CellRole.TOTAL);
        for (int variant = 0; variant < total.entries().size(); variant++) {
            String sum = "SUM(" + labels.beside(columnOf(variant)).range().formatAsString() + ")";
            total.entries()
                    .get(variant)
                    .number()
                    .ifPresentOrElse(
                            net -> cells.formula(sum, net, Formats.MONEY, CellRole.TOTAL),
                            () -> cells.text(book.texts().get("study.refusedShort"), CellRole.TOTAL));
            writeDifference(cells, total, variant, baseline, CellRole.TOTAL);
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

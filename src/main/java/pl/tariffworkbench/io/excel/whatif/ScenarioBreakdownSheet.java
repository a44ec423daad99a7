package pl.tariffworkbench.io.excel.whatif;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import pl.tariffworkbench.analysis.whatif.ScenarioComparison;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.io.excel.sheet.CellNumberFormats;
import pl.tariffworkbench.io.excel.sheet.ExcelChart;
import pl.tariffworkbench.io.excel.sheet.ExcelStyle;
import pl.tariffworkbench.io.excel.sheet.SheetAddress;
import pl.tariffworkbench.io.excel.sheet.SheetColumn;
import pl.tariffworkbench.io.excel.sheet.SheetRowWriter;
import pl.tariffworkbench.io.excel.sheet.SheetWriter;
import pl.tariffworkbench.io.excel.sheet.WorkbookWriter;
import pl.tariffworkbench.text.Texts;

/**
 * The variants side by side, row against row. Totals and differences are formulas.
 *
 * @param total empty for rows that are not amounts to add up
 */
record ScenarioBreakdownSheet(
        WorkbookWriter book,
        List<Phrase> names,
        List<ScenarioComparison.Row> rows,
        Optional<ScenarioComparison.Row> total,
        Formulas formulas) {

    /** A scenario has its amount, its difference and the percentage. */
    private static final int COLUMNS_OF_SCENARIO = 3;

    /** The live formula of a row's amount under a variant, if it has one. */
    @FunctionalInterface
    interface Formulas {
        Formulas NONE = (row, variant) -> Optional.empty();

        Optional<String> of(int row, int variant);
    }

    void write(String title, List<Message> notes, boolean charted) {
        Texts texts = book.texts();
        List<SheetColumn> columns = columns(names, texts);
        SheetWriter sheet = book.sheet(title, columns);
        sheet.paragraph(title, ExcelStyle.TITLE);
        notes.forEach(note -> sheet.paragraph(texts.of(note), ExcelStyle.NOTE));

        Optional<ExcelChart> chart = Optional.empty();
        if (charted) {
            chart = Optional.of(new ExcelChart(sheet, columns.size(), title));
            ScenarioColumns.headerOnEveryPage(sheet);
        } else {
            sheet.frozenHeader();
        }
        ExcelChart.Column labels = new ExcelChart.Column(
                new SheetAddress(sheet.name(), sheet.rows() - 1, 0), sheet.rows(), sheet.rows() + rows.size() - 1);
        IntStream.range(0, rows.size()).forEach(row -> writeRow(sheet, row));
        total.ifPresent(sums -> writeTotal(sheet, sums, labels));
        chart.ifPresent(found -> found.columns(
                labels,
                IntStream.range(0, names.size())
                        .mapToObj(variant -> labels.beside(columnOf(variant)))
                        .toList(),
                texts.unit(rows.get(0).unit().orElseThrow())));
    }

    /** A variant's cell and, for a scenario, the two of its difference. */
    static void writeEntry(
            SheetRowWriter cells,
            ScenarioComparison.Row row,
            int variant,
            Optional<String> formula,
            SheetAddress baseline,
            Texts texts) {
        ScenarioComparison.Entry entry = row.entries().get(variant);
        entry.number()
                .ifPresentOrElse(
                        number -> formula.ifPresentOrElse(
                                live -> cells.formula(live, number, CellNumberFormats.MONEY, ExcelStyle.BODY),
                                () -> cells.number(
                                        number, ScenarioColumns.formatOf(number, entry.unit()), ExcelStyle.BODY)),
                        () -> cells.text(entry.shown().map(texts::of).orElse("–"), ExcelStyle.BODY));
        writeDifference(cells, row, variant, baseline, ExcelStyle.BODY);
    }

    /** A label, the baseline, and each scenario with its difference. */
    static List<SheetColumn> columns(List<Phrase> names, Texts texts) {
        List<SheetColumn> columns = new ArrayList<>(List.of(SheetColumn.text("", ScenarioColumns.LABEL_WIDTH)));
        for (Phrase name : names) {
            columns.add(SheetColumn.figures(texts.of(name), ScenarioColumns.AMOUNT_WIDTH));
            if (columns.size() > 2) {
                columns.add(SheetColumn.figures(texts.get("study.sheet.difference"), ScenarioColumns.AMOUNT_WIDTH));
                columns.add(SheetColumn.figures("%", ScenarioColumns.PERCENT_WIDTH));
            }
        }
        return columns;
    }

    static int columnOf(int variant) {
        return variant == 0 ? 1 : 2 + (variant - 1) * COLUMNS_OF_SCENARIO;
    }

    private static void writeDifference(
            SheetRowWriter cells, ScenarioComparison.Row row, int variant, SheetAddress baseline, ExcelStyle role) {
        if (variant > 0) {
            row.difference(variant)
                    .ifPresentOrElse(
                            difference -> ScenarioColumns.difference(
                                    cells,
                                    baseline,
                                    cells.last(),
                                    difference,
                                    row.unit().orElseThrow(),
                                    role),
                            () -> cells.blanks(COLUMNS_OF_SCENARIO - 1, role));
        }
    }

    private void writeRow(SheetWriter sheet, int index) {
        Texts texts = book.texts();
        ScenarioComparison.Row row = rows.get(index);
        Unit unit = row.unit().filter(found -> total.isEmpty()).orElse(Unit.NONE);
        SheetAddress baseline = new SheetAddress(sheet.name(), sheet.rows(), 1);
        SheetRowWriter cells = sheet.row().text(ScenarioColumns.withUnit(texts.of(row.label()), unit, texts));
        for (int variant = 0; variant < names.size(); variant++) {
            writeEntry(cells, row, variant, formulas.of(index, variant), baseline, texts);
        }
    }

    private void writeTotal(SheetWriter sheet, ScenarioComparison.Row sums, ExcelChart.Column labels) {
        SheetAddress baseline = new SheetAddress(sheet.name(), sheet.rows(), 1);
        SheetRowWriter cells = sheet.row().text(book.texts().of(sums.label()), ExcelStyle.TOTAL);
        for (int variant = 0; variant < names.size(); variant++) {
            String sum = "ROUND(SUM(" + labels.beside(columnOf(variant)).range().formatAsString() + "),2)";
            sums.entries()
                    .get(variant)
                    .number()
                    .ifPresentOrElse(
                            net -> cells.formula(sum, net, CellNumberFormats.MONEY, ExcelStyle.TOTAL),
                            () -> cells.text(book.texts().get("study.refusedShort"), ExcelStyle.TOTAL));
            writeDifference(cells, sums, variant, baseline, ExcelStyle.TOTAL);
        }
    }
}

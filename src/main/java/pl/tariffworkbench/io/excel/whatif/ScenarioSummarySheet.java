package pl.tariffworkbench.io.excel.whatif;

import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.analysis.whatif.PricedVariant;
import pl.tariffworkbench.analysis.whatif.ScenarioComparison;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.value.Notice;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.io.excel.sheet.ExcelChart;
import pl.tariffworkbench.io.excel.sheet.ExcelStyle;
import pl.tariffworkbench.io.excel.sheet.SheetAddress;
import pl.tariffworkbench.io.excel.sheet.SheetColumn;
import pl.tariffworkbench.io.excel.sheet.SheetRowWriter;
import pl.tariffworkbench.io.excel.sheet.SheetWriter;
import pl.tariffworkbench.io.excel.sheet.WorkbookWriter;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.text.describe.InputSummary;
import pl.tariffworkbench.text.describe.ScenarioText;

/** The first sheet: each variant's result, what it changes, and the baseline's inputs. The nets are live formulas. */
record ScenarioSummarySheet(WorkbookWriter book, Calculator calculator, List<Optional<String>> nets) {
    private static final int COLUMNS = 4;

    void write(String title, ScenarioComparison sides) {
        Texts texts = book.texts();
        ScenarioComparison.Row headline = sides.headline(calculator.rules());
        Unit unit = headline.unit().orElse(Unit.NONE);
        String measure = ScenarioColumns.withUnit(texts.of(headline.label()), unit, texts);
        SheetWriter sheet = book.sheet(
                texts.get("study.sheet.scenarios"),
                List.of(
                        SheetColumn.text(texts.get("study.sheet.scenario"), ScenarioColumns.LABEL_WIDTH),
                        SheetColumn.figures(measure, ScenarioColumns.AMOUNT_WIDTH + ScenarioColumns.PERCENT_WIDTH),
                        SheetColumn.figures(texts.get("study.sheet.difference"), ScenarioColumns.AMOUNT_WIDTH),
                        SheetColumn.figures("%", ScenarioColumns.PERCENT_WIDTH)));
        Item baseline = sides.variants().get(0).variant().item();
        sheet.paragraph(title, ExcelStyle.TITLE);
        sheet.paragraph(texts.of(calculator.titleOf(baseline)), ExcelStyle.SUBTITLE);
        sheet.markDrafts(sides.variants().stream()
                .flatMap(priced -> priced.outcome().versions().stream())
                .toList());
        sheet.gap();

        ExcelChart.Column names = writeResults(sheet, sides, headline);
        sheet.gap();
        if (headline.unit().isPresent() && sides.variants().size() > 1) {
            new ExcelChart(sheet, COLUMNS, texts.of(headline.label()))
                    .columns(names, List.of(names.beside(1)), measure);
        }
        writeBaseline(sheet, sides.variants().get(0));
        sides.variants().stream()
                .skip(1)
                .forEach(priced -> writeScenario(sheet, priced, sides.variants().get(0)));
    }

    private ExcelChart.Column writeResults(
            SheetWriter sheet, ScenarioComparison sides, ScenarioComparison.Row headline) {
        int header = sheet.rows();
        sheet.header();
        SheetAddress baseline = new SheetAddress(sheet.name(), header + 1, 1);
        for (int variant = 0; variant < sides.variants().size(); variant++) {
            SheetRowWriter row = sheet.row().text(book.texts().of(sides.names().get(variant)));
            ScenarioBreakdownSheet.writeEntry(row, headline, variant, nets.get(variant), baseline, book.texts());
            row.blanks(COLUMNS - 1 - row.last().column(), ExcelStyle.BODY);
        }
        return new ExcelChart.Column(new SheetAddress(sheet.name(), header, 0), header + 1, sheet.rows() - 1);
    }

    private void writeBaseline(SheetWriter sheet, PricedVariant baseline) {
        Texts texts = book.texts();
        sheet.paragraph(texts.of(baseline.name()), ExcelStyle.HEADING);
        sheet.paragraph(
                new ScenarioText(calculator, texts).version(baseline.variant().item()), ExcelStyle.BODY);
        for (InputSummary.Row input :
                InputSummary.of(baseline.settlement(), calculator, texts).rows()) {
            sheet.row()
                    .text(input.label())
                    .across(COLUMNS - 1, (input.value() + " " + input.unit()).strip(), ExcelStyle.BODY);
        }
        writeRemarks(sheet, baseline, List.of());
    }

    private void writeScenario(SheetWriter sheet, PricedVariant scenario, PricedVariant baseline) {
        Texts texts = book.texts();
        sheet.gap();
        sheet.paragraph(texts.of(scenario.name()), ExcelStyle.HEADING);
        List<String> changes = new ScenarioText(calculator, texts)
                .changes(scenario.variant(), baseline.variant().item());
        (changes.isEmpty() ? List.of(texts.get("study.change.none")) : changes)
                .forEach(change -> sheet.paragraph(change, ExcelStyle.BODY));
        writeRemarks(sheet, scenario, baseline.outcome().notices());
    }

    private void writeRemarks(SheetWriter sheet, PricedVariant priced, List<Notice> alreadySaid) {
        Texts texts = book.texts();
        priced.refusal()
                .ifPresent(refusal -> sheet.paragraph(
                        texts.get("study.refused", priced.name(), refusal.cited()), ExcelStyle.WARNING));
        priced.outcome().notices().stream()
                .filter(notice -> !alreadySaid.contains(notice))
                .forEach(notice -> sheet.paragraph(texts.cited(notice.message(), notice.clause()), ExcelStyle.NOTE));
    }
}

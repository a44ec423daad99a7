package pl.tariffworkbench.io.excel.whatif;

import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.analysis.whatif.PricedVariant;
import pl.tariffworkbench.analysis.whatif.ScenarioComparison;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.value.Notice;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.io.excel.sheet.ExcelChart;
import pl.tariffworkbench.io.excel.sheet.ExcelStyle;
import pl.tariffworkbench.io.excel.sheet.SheetRowRange;
import pl.tariffworkbench.io.excel.sheet.SheetRowWriter;
import pl.tariffworkbench.io.excel.sheet.SheetWriter;
import pl.tariffworkbench.io.excel.sheet.WorkbookWriter;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.text.describe.InputSummary;
import pl.tariffworkbench.text.describe.ScenarioText;

/** Writes the first sheet: each variant's result and changes, and the baseline's inputs. The nets are formulas. */
record ScenarioSummarySheet(WorkbookWriter workbook, Calculator calculator, List<Optional<String>> nets) {

    void write(String title, ScenarioComparison comparison) {
        Texts texts = workbook.texts();
        ScenarioComparison.Row headline = comparison.headline(calculator.rules());

        Unit unit = headline.unit().orElse(Unit.NONE);
        String measure = texts.withUnit(headline.label(), unit);
        SheetWriter sheet =
                workbook.sheet(texts.get("study.sheet.scenarios"), ScenarioSheetColumns.forOneMeasure(measure, texts));
        PricedVariant baseline = comparison.variants().get(0);
        sheet.paragraph(title, ExcelStyle.TITLE);
        sheet.paragraph(texts.of(calculator.titleOf(baseline.variant().item())), ExcelStyle.SUBTITLE);
        sheet.nameDrafts(comparison.variants().stream()
                .flatMap(priced -> priced.outcome().versions().stream())
                .toList());
        sheet.gap();

        SheetRowRange results = writeResults(sheet, comparison.names(), headline);
        sheet.gap();
        if (headline.unit().isPresent() && comparison.variants().size() > 1) {
            new ExcelChart(ExcelChart.place(sheet), texts.of(headline.label()), sheet.sheet(), results)
                    .columns(List.of(1), measure);
        }
        writeBaseline(sheet, baseline);
        comparison.variants().stream().skip(1).forEach(scenario -> writeScenario(sheet, scenario, baseline));
    }

    private SheetRowRange writeResults(SheetWriter sheet, List<Phrase> names, ScenarioComparison.Row headline) {
        sheet.header();
        int baselineRow = sheet.rows();
        for (int variant = 0; variant < names.size(); variant++) {
            SheetRowWriter row = sheet.row().text(names.get(variant));
            ScenarioSheetColumns.writeEntry(row, headline, variant, nets.get(variant), baselineRow);
            row.blanks(sheet.columnCount() - 1 - row.last().column());
        }
        return sheet.rowsFrom(baselineRow);
    }

    private void writeBaseline(SheetWriter sheet, PricedVariant baseline) {
        Texts texts = workbook.texts();
        sheet.paragraph(texts.of(baseline.name()), ExcelStyle.HEADING);
        Item item = baseline.variant().item();
        sheet.paragraph(new ScenarioText(calculator, texts).version(item), ExcelStyle.BODY);
        InputSummary inputs = InputSummary.of(baseline.settlement(), calculator, texts);
        for (InputSummary.Row input : inputs.rows()) {
            String value = (input.value() + " " + input.unit()).strip();
            sheet.row().text(input.label()).across(sheet.columnCount() - 1, value);
        }
        writeRemarks(sheet, baseline, List.of());
    }

    private void writeScenario(SheetWriter sheet, PricedVariant scenario, PricedVariant baseline) {
        Texts texts = workbook.texts();
        sheet.heading(texts.of(scenario.name()));
        List<String> changes = new ScenarioText(calculator, texts)
                .changes(scenario.variant(), baseline.variant().item());
        (changes.isEmpty() ? List.of(texts.get("study.change.none")) : changes)
                .forEach(change -> sheet.paragraph(change, ExcelStyle.BODY));
        writeRemarks(sheet, scenario, baseline.outcome().notices());
    }

    private void writeRemarks(SheetWriter sheet, PricedVariant priced, List<Notice> alreadySaid) {
        Texts texts = workbook.texts();
        priced.refusal()
                .ifPresent(refusal -> sheet.paragraph(
                        texts.get("study.refused", priced.name(), refusal.cited()), ExcelStyle.WARNING));
        priced.outcome().notices().stream()
                .filter(notice -> !alreadySaid.contains(notice))
                .forEach(notice -> sheet.note(texts.cited(notice.message(), notice.clause())));
    }
}

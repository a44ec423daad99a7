package pl.tariffworkbench.io.whatif;

import java.util.List;
import pl.tariffworkbench.analysis.whatif.Priced;
import pl.tariffworkbench.analysis.whatif.SideBySide;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.value.Notice;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.io.excel.sheet.Address;
import pl.tariffworkbench.io.excel.sheet.Book;
import pl.tariffworkbench.io.excel.sheet.Look;
import pl.tariffworkbench.io.excel.sheet.RowWriter;
import pl.tariffworkbench.io.excel.sheet.SheetColumn;
import pl.tariffworkbench.io.excel.sheet.SheetWriter;
import pl.tariffworkbench.text.InputSummary;
import pl.tariffworkbench.text.ScenarioText;
import pl.tariffworkbench.text.Texts;

/** The first sheet: each variant's result, what it changes, and the baseline's inputs. */
record ScenariosSheet(Book book, Calculator calculator) {
    private static final int COLUMNS = 4;

    void write(String title, SideBySide sides) {
        Texts texts = book.texts();
        SideBySide.Row headline = sides.headline();
        Unit unit = headline.unit().orElse(Unit.NONE);
        String measure = StudyCells.withUnit(texts.of(headline.label()), unit, texts);
        SheetWriter sheet = book.sheet(
                texts.get("study.sheet.scenarios"),
                List.of(
                        SheetColumn.text(texts.get("study.sheet.scenario"), StudyCells.LABEL_WIDTH),
                        SheetColumn.figures(measure, StudyCells.AMOUNT_WIDTH + StudyCells.PERCENT_WIDTH),
                        SheetColumn.figures(texts.get("study.sheet.difference"), StudyCells.AMOUNT_WIDTH),
                        SheetColumn.figures("%", StudyCells.PERCENT_WIDTH)));
        Item baseline = sides.variants().get(0).variant().item();
        sheet.paragraph(title, Look.TITLE);
        sheet.paragraph(texts.of(calculator.titleOf(baseline)), Look.SUBTITLE);
        sheet.gap();

        NativeChart.Column names = writeResults(sheet, sides, headline);
        sheet.gap();
        if (headline.unit().isPresent() && sides.variants().size() > 1) {
            new NativeChart(sheet, COLUMNS, texts.of(headline.label()))
                    .columns(names, List.of(names.beside(1)), measure);
        }
        writeBaseline(sheet, sides.variants().get(0));
        sides.variants().stream()
                .skip(1)
                .forEach(priced -> writeScenario(sheet, priced, sides.variants().get(0)));
    }

    private NativeChart.Column writeResults(SheetWriter sheet, SideBySide sides, SideBySide.Row headline) {
        int header = sheet.rows();
        sheet.header();
        Address baseline = new Address(sheet.name(), header + 1, 1);
        for (int variant = 0; variant < sides.variants().size(); variant++) {
            RowWriter row = sheet.row().text(book.texts().of(sides.names().get(variant)));
            BreakdownSheet.writeEntry(row, headline, variant, baseline, Look.BODY, book.texts());
            row.blanks(COLUMNS - 1 - row.last().column(), Look.BODY);
        }
        return new NativeChart.Column(new Address(sheet.name(), header, 0), header + 1, sheet.rows() - 1);
    }

    private void writeBaseline(SheetWriter sheet, Priced baseline) {
        Texts texts = book.texts();
        sheet.paragraph(texts.of(baseline.name()), Look.HEADING);
        sheet.paragraph(
                new ScenarioText(calculator, texts).version(baseline.variant().item()), Look.BODY);
        for (InputSummary.Row input :
                InputSummary.of(baseline.settlement(), calculator, texts).rows()) {
            sheet.row()
                    .text(input.label())
                    .across(COLUMNS - 1, (input.value() + " " + input.unit()).strip(), Look.BODY);
        }
        writeRemarks(sheet, baseline, List.of());
    }

    private void writeScenario(SheetWriter sheet, Priced scenario, Priced baseline) {
        Texts texts = book.texts();
        sheet.gap();
        sheet.paragraph(texts.of(scenario.name()), Look.HEADING);
        List<String> changes = new ScenarioText(calculator, texts)
                .changes(scenario.variant(), baseline.variant().item());
        (changes.isEmpty() ? List.of(texts.get("study.change.none")) : changes)
                .forEach(change -> sheet.paragraph(change, Look.BODY));
        writeRemarks(sheet, scenario, baseline.outcome().notices());
    }

    private void writeRemarks(SheetWriter sheet, Priced priced, List<Notice> alreadySaid) {
        Texts texts = book.texts();
        priced.refusal()
                .ifPresent(refusal ->
                        sheet.paragraph(texts.get("study.refused", priced.name(), refusal.cited()), Look.WARNING));
        priced.outcome().notices().stream()
                .filter(notice -> !alreadySaid.contains(notice))
                .forEach(notice -> sheet.paragraph(texts.cited(notice.message(), notice.clause()), Look.NOTE));
    }
}

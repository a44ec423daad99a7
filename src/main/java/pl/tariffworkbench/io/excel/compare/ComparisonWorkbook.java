package pl.tariffworkbench.io.excel.compare;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.analysis.compare.ComparisonWording;
import pl.tariffworkbench.analysis.compare.InflationIndex;
import pl.tariffworkbench.analysis.compare.PortfolioComparisonResult;
import pl.tariffworkbench.analysis.compare.PortfolioImpact;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.io.excel.live.VariantLinesSheet;
import pl.tariffworkbench.io.excel.sheet.ExcelStyle;
import pl.tariffworkbench.io.excel.sheet.SheetColumn;
import pl.tariffworkbench.io.excel.sheet.SheetRowWriter;
import pl.tariffworkbench.io.excel.sheet.SheetWriter;
import pl.tariffworkbench.io.excel.sheet.WorkbookWriter;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.text.Texts;

/**
 * A comparison as a workbook. Up to {@link VariantLinesSheet#MOST_ITEMS} items, amounts are formulas over the tariffs'
 * figures. Each sheet says which of its cells are values.
 */
public final class ComparisonWorkbook {
    private static final List<SheetColumn> SUMMARY_COLUMNS =
            List.of(SheetColumn.text("", 34), SheetColumn.text("", 22), SheetColumn.text("", 66));

    private ComparisonWorkbook() {}

    public static void write(
            PortfolioComparisonResult result, InflationIndex prices, Texts texts, Path file, Progress progress)
            throws FileProblem {
        String title = texts.of(result.title());
        WorkbookWriter.stream(file, title, texts, workbook -> {
            SheetWriter summary = workbook.sheet(texts.get("compare.tab.summary"), SUMMARY_COLUMNS);
            ComparedBillExcelFormulas billFormulas = new ComparedBillExcelFormulas(workbook, result, progress);
            new FigureChangesSheet(workbook, result.comparison(), billFormulas).write();
            Optional<PortfolioImpactSheets.TotalFormulas> totals =
                    new PortfolioImpactSheets(workbook, result, billFormulas).write(progress);
            if (result.showsHistory(prices)) {
                new RateHistorySheets(workbook, result.history(), prices, billFormulas)
                        .write(result.caveats(), progress);
            }
            new ComparisonChartSheets(workbook).write(result);

            summary.paragraph(title, ExcelStyle.TITLE);
            summary.paragraphs(result.caveats(), ExcelStyle.ALERT);
            totals.ifPresent(formulas -> writeTotals(summary, result.impact(), formulas));
            writeSections(summary, result, prices, billFormulas.areLive());
            billFormulas.moveToEnd();
            workbook.markIfAnyDraft(result.versions());
        });
    }

    private static void writeTotals(
            SheetWriter summary, PortfolioImpact impact, PortfolioImpactSheets.TotalFormulas totals) {
        summary.gap();
        SheetRowWriter before =
                summary.row().text(Message.of("compare.total.old")).amount(totals.before(), impact.before());
        SheetRowWriter after =
                summary.row().text(Message.of("compare.total.new")).amount(totals.after(), impact.after());
        SheetRowWriter change = summary.row(ExcelStyle.TOTAL).text(impact.changeCaption());
        ExcelChangeCells.difference(
                change, before.last().relative(), after.last().relative(), impact.change());
    }

    private static void writeSections(
            SheetWriter summary, PortfolioComparisonResult result, InflationIndex prices, boolean live) {
        result.summary(prices).forEach(section -> summary.section(section.heading(), section.sentences()));
        summary.section(Message.of("compare.heading.assumptions"), result.assumptions(prices));
        summary.section(
                Message.of("compare.heading.method"),
                List.of(Message.of("compare.impact.method"), Message.of("compare.step.method")));
        summary.section(
                Message.of("compare.sheet.values.label"),
                List.of(Message.of(
                        live ? "compare.sheet.live" : "compare.sheet.values", VariantLinesSheet.MOST_ITEMS)));
        summary.section(
                Message.of("compare.heading.sources"),
                result.versions().stream().map(ComparisonWording::citation).toList());
    }
}

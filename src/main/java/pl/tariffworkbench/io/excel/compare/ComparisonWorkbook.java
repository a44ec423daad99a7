package pl.tariffworkbench.io.excel.compare;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.analysis.compare.FigureChangeWording;
import pl.tariffworkbench.analysis.compare.PortfolioComparisonResult;
import pl.tariffworkbench.analysis.compare.PortfolioImpact;
import pl.tariffworkbench.analysis.compare.PriceIndex;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.io.excel.live.ExcelAmountOrFormula;
import pl.tariffworkbench.io.excel.live.VariantLinesSheet;
import pl.tariffworkbench.io.excel.sheet.ExcelStyle;
import pl.tariffworkbench.io.excel.sheet.SheetAddress;
import pl.tariffworkbench.io.excel.sheet.SheetColumn;
import pl.tariffworkbench.io.excel.sheet.SheetWriter;
import pl.tariffworkbench.io.excel.sheet.WorkbookWriter;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.text.Texts;

/**
 * A comparison as a workbook. Up to {@link VariantLinesSheet#MOST_ITEMS} items, amounts are formulas over the tariffs' figures.
 * Each sheet says which of its cells are values.
 */
public final class ComparisonWorkbook {
    private static final int LABEL_WIDTH = 34;
    private static final int AMOUNT_WIDTH = 22;
    private static final int TEXT_WIDTH = 66;

    private final PortfolioComparisonResult result;
    private final PriceIndex prices;
    private final Texts texts;
    private final SheetWriter summary;

    private ComparisonWorkbook(WorkbookWriter book, PortfolioComparisonResult result, PriceIndex prices) {
        this.result = result;
        this.prices = prices;
        this.texts = book.texts();
        this.summary = book.sheet(
                texts.get("compare.tab.summary"),
                List.of(
                        SheetColumn.text("", LABEL_WIDTH),
                        SheetColumn.text("", AMOUNT_WIDTH),
                        SheetColumn.text("", TEXT_WIDTH)));
    }

    public static void write(
            PortfolioComparisonResult result, PriceIndex prices, Texts texts, Path file, Progress progress)
            throws FileProblem {
        WorkbookWriter.stream(file, texts.of(result.title()), texts, book -> {
            ComparisonWorkbook workbook = new ComparisonWorkbook(book, result, prices);
            ComparisonExcelFormulas amounts = new ComparisonExcelFormulas(book, result, progress);
            new FigureChangesSheet(book, result.comparison(), amounts).write();
            Optional<PortfolioImpactSheets.Totals> totals =
                    new PortfolioImpactSheets(book, result, amounts).write(progress);
            if (result.showsHistory(prices)) {
                new RateHistorySheets(book, result.history(), prices, amounts).write(result.caveats(), progress);
            }
            new ComparisonChartSheets(book).write(result);
            workbook.summary(totals, amounts.areLive());
            amounts.moveToEnd();
            if (result.versions().stream().anyMatch(TariffVersion::isDraft)) {
                book.markDraft(texts);
            }
        });
    }

    private void summary(Optional<PortfolioImpactSheets.Totals> totals, boolean live) {
        summary.paragraph(texts.of(result.title()), ExcelStyle.TITLE);
        result.caveats().forEach(caveat -> summary.paragraph(texts.of(caveat), ExcelStyle.ALERT));
        totals.ifPresent(this::totals);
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
                result.versions().stream().map(FigureChangeWording::citation).toList());
    }

    private void totals(PortfolioImpactSheets.Totals totals) {
        PortfolioImpact impact = result.impact();
        summary.gap();
        SheetAddress before = total(
                texts.get("compare.total.old"),
                new ExcelAmountOrFormula(impact.before(), Optional.of(totals.before())));
        SheetAddress after = total(
                texts.get("compare.total.new"), new ExcelAmountOrFormula(impact.after(), Optional.of(totals.after())));
        summary.row()
                .text(texts.of(impact.changeCaption()), ExcelStyle.TOTAL)
                .formula(
                        "ROUND(%s-%s,2)".formatted(after.relative(), before.relative()),
                        impact.change().zloty(),
                        ExcelChangeCells.SIGNED_MONEY,
                        ExcelStyle.TOTAL);
    }

    private SheetAddress total(String label, ExcelAmountOrFormula amount) {
        return amount.writeTo(summary.row().text(label), ExcelStyle.BODY);
    }
}

package pl.tariffworkbench.io.excel.compare;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.analysis.compare.ItemImpact;
import pl.tariffworkbench.analysis.compare.PortfolioComparisonResult;
import pl.tariffworkbench.analysis.compare.PortfolioImpact;
import pl.tariffworkbench.analysis.compare.WaterfallStep;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.io.excel.sheet.CommonExcelFormulas;
import pl.tariffworkbench.io.excel.sheet.ExcelStyle;
import pl.tariffworkbench.io.excel.sheet.FilterableSheetTable;
import pl.tariffworkbench.io.excel.sheet.SheetColumn;
import pl.tariffworkbench.io.excel.sheet.SheetRowRange;
import pl.tariffworkbench.io.excel.sheet.SheetRowWriter;
import pl.tariffworkbench.io.excel.sheet.SheetWriter;
import pl.tariffworkbench.io.excel.sheet.WorkbookWriter;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.text.describe.InputSummary;

/** Writes the items under both versions, those left out, and the waterfall with a check that it adds up. */
final class PortfolioImpactSheets {

    private static final int OLD_COLUMN = 2;
    private static final int NEW_COLUMN = 3;
    private static final int PERCENT_COLUMN = 5;

    /** The formulas of the two totals. */
    record TotalFormulas(String before, String after) {}

    private final WorkbookWriter workbook;
    private final Texts texts;
    private final PortfolioComparisonResult result;
    private final PortfolioImpact impact;
    private final ComparedBillExcelFormulas billFormulas;

    PortfolioImpactSheets(
            WorkbookWriter workbook, PortfolioComparisonResult result, ComparedBillExcelFormulas billFormulas) {
        this.workbook = workbook;
        this.texts = workbook.texts();
        this.result = result;
        this.impact = result.impact();
        this.billFormulas = billFormulas;
    }

    /** Returns the totals' formulas; empty if no item has both amounts. */
    Optional<TotalFormulas> write(Progress progress) {
        String cellsKey = billFormulas.areLive() ? "compare.sheet.impact.live" : "compare.sheet.impact.values";
        FilterableSheetTable priced =
                workbook.table(texts.get("compare.tab.impact"), note("compare.impact.method", cellsKey), itemColumns());
        FilterableSheetTable leftOut = workbook.table(
                texts.get("compare.sheet.leftOut"), texts.get("compare.sheet.leftOut.purpose"), itemColumns());
        long done = 0;
        for (ItemImpact item : impact.items()) {
            progress.reached(done++, impact.items().size());
            writeItem((item.change().isPresent() ? priced : leftOut).row(), item);
        }
        List<SheetRowRange> blocks = priced.blocks();
        if (blocks.isEmpty()) {
            return Optional.empty();
        }
        for (int i = 0; i < blocks.size(); i++) {
            ExcelChangeCells.addFilterAndHeatMap(priced.sheets().get(i), blocks.get(i), PERCENT_COLUMN);
        }
        TotalFormulas totals = new TotalFormulas(
                CommonExcelFormulas.sumOfColumn(blocks, OLD_COLUMN),
                CommonExcelFormulas.sumOfColumn(blocks, NEW_COLUMN));
        writeWaterfall(totals);
        return Optional.of(totals);
    }

    /** A sheet may be printed on its own, so it repeats the caveats. */
    private String note(String methodKey, String cellsKey) {
        List<Message> sentences = new ArrayList<>(result.caveats());
        Collections.addAll(sentences, Message.of(methodKey), Message.of(cellsKey));
        return texts.join("\n", sentences);
    }

    private List<SheetColumn> itemColumns() {
        return List.of(
                SheetColumn.text(texts.get("compare.column.item"), 36),
                SheetColumn.text(texts.get("compare.column.booking"), 48),
                amountColumn("compare.column.old"),
                amountColumn("compare.column.new"),
                amountColumn("compare.column.change"),
                SheetColumn.figures("%", 11),
                SheetColumn.text(texts.get("compare.column.result"), 19),
                SheetColumn.text(texts.get("compare.column.remarks"), 60));
    }

    private SheetColumn amountColumn(String titleKey) {
        return SheetColumn.figures(texts.get("compare.column.inZloty", Message.of(titleKey)), 19);
    }

    private void writeItem(SheetRowWriter row, ItemImpact item) {
        InputSummary booking = InputSummary.of(item.item(), result.repricer().calculator(), texts);
        row.text(item.name()).quietText(booking.description());
        String before = writeAmount(row, item.item(), 0, item.before());
        String after = writeAmount(row, item.item(), result.versions().size() - 1, item.after());
        if (item.beforeAfter().isPresent()) {
            ExcelChangeCells.difference(row, before, after, item.change().orElseThrow());
            ExcelChangeCells.percent(row, before, after, item.beforeAfter().get(), ExcelStyle.BODY);
        } else {
            row.blanks(2);
        }
        row.text(item.result().label()).quietText(texts.join(" ", item.remarks()));
    }

    /** Returns the cell's reference. */
    private String writeAmount(SheetRowWriter row, Item item, int version, @Nullable Money net) {
        if (net == null) {
            row.text("");
        } else {
            billFormulas.writeNet(row, item, version, net);
        }
        return row.last().relative();
    }

    private void writeWaterfall(TotalFormulas totals) {
        SheetWriter sheet = workbook.sheet(
                texts.get("compare.tab.causes"),
                List.of(
                        SheetColumn.text(texts.get("excel.column.figure"), 52),
                        SheetColumn.text(texts.get("compare.column.itsChange"), 62),
                        SheetColumn.figures(texts.get("compare.column.items"), 11),
                        amountColumn("compare.column.effect"),
                        amountColumn("compare.column.running")));
        sheet.paragraph(texts.of(impact.causesTitle()), ExcelStyle.TITLE);
        sheet.note(note("compare.step.method", "compare.sheet.causes.values"));
        sheet.frozenHeader();
        String running = writeTotal(sheet, "compare.total.old", totals.before(), impact.before(), ExcelStyle.TOTAL);
        Money soFar = impact.before();
        for (WaterfallStep step : impact.steps()) {
            soFar = soFar.plus(step.amount());
            SheetRowWriter row = sheet.row()
                    .text(step.name())
                    .quietText(texts.orEmpty(step.change()))
                    .number(BigDecimal.valueOf(step.items()), ExcelStyle.QUIET)
                    .number(step.amount().zloty(), ExcelChangeCells.SIGNED_MONEY);
            row.amount(running + "+" + row.last().relative(), soFar);
            running = row.last().relative();
        }
        String end = writeTotal(sheet, "compare.total.new", totals.after(), impact.after(), ExcelStyle.TOTAL);
        Money remainder = impact.after().minus(soFar);
        writeTotal(
                sheet,
                "compare.total.remainder",
                CommonExcelFormulas.difference(end, running),
                remainder,
                ExcelStyle.QUIET);
    }

    /** Returns the amount's reference. */
    private String writeTotal(SheetWriter sheet, String labelKey, String formula, Money value, ExcelStyle style) {
        SheetRowWriter row = sheet.row(style).across(sheet.columnCount() - 1, texts.get(labelKey));
        return row.amount(formula, value).last().relative();
    }
}

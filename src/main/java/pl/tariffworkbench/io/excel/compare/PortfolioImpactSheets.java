package pl.tariffworkbench.io.excel.compare;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.analysis.compare.ItemImpact;
import pl.tariffworkbench.analysis.compare.PortfolioComparisonResult;
import pl.tariffworkbench.analysis.compare.PortfolioImpact;
import pl.tariffworkbench.analysis.compare.WaterfallStep;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.io.excel.sheet.ExcelStyle;
import pl.tariffworkbench.io.excel.sheet.FilterableSheetTable;
import pl.tariffworkbench.io.excel.sheet.SheetColumn;
import pl.tariffworkbench.io.excel.sheet.SheetRowWriter;
import pl.tariffworkbench.io.excel.sheet.SheetWriter;
import pl.tariffworkbench.io.excel.sheet.WorkbookWriter;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.text.describe.InputSummary;

/** The items under both versions, the ones that are left out, and the waterfall with a check that it adds up. */
final class PortfolioImpactSheets {

    private static final int OLD_COLUMN = 2;
    private static final int NEW_COLUMN = 3;
    private static final int PERCENT_COLUMN = 5;

    /** The formulas of the two totals. */
    record Totals(String before, String after) {}

    private final WorkbookWriter book;
    private final Texts texts;
    private final PortfolioComparisonResult result;
    private final PortfolioImpact impact;
    private final ComparisonExcelFormulas amounts;

    PortfolioImpactSheets(WorkbookWriter book, PortfolioComparisonResult result, ComparisonExcelFormulas amounts) {
        this.book = book;
        this.texts = book.texts();
        this.result = result;
        this.impact = result.impact();
        this.amounts = amounts;
    }

    /** Empty where no item has both amounts. */
    Optional<Totals> write(Progress progress) {
        FilterableSheetTable priced = new FilterableSheetTable(
                book,
                texts.get("compare.tab.impact"),
                note(
                        "compare.impact.method",
                        amounts.areLive() ? "compare.sheet.impact.live" : "compare.sheet.impact.values"),
                itemColumns(),
                FilterableSheetTable.EXCEL_ROWS);
        FilterableSheetTable leftOut = new FilterableSheetTable(
                book,
                texts.get("compare.sheet.leftOut"),
                texts.get("compare.sheet.leftOut.purpose"),
                itemColumns(),
                FilterableSheetTable.EXCEL_ROWS);
        for (ItemImpact item : impact.items()) {
            progress.reached(
                    (long) priced.size() + leftOut.size(), impact.items().size());
            item((item.change().isPresent() ? priced : leftOut).row(), item);
        }
        List<FilterableSheetTable.Block> blocks = priced.blocks(0, priced.size());
        for (int i = 0; i < blocks.size(); i++) {
            ExcelChangeCells.finishTable(
                    priced.sheets().get(i),
                    blocks.get(i).firstRow() - 1,
                    itemColumns().size(),
                    PERCENT_COLUMN);
        }
        if (blocks.isEmpty()) {
            return Optional.empty();
        }
        Totals totals = new Totals(sumOf(blocks, OLD_COLUMN), sumOf(blocks, NEW_COLUMN));
        waterfall(totals.before(), totals.after());
        return Optional.of(totals);
    }

    /** A sheet may be printed on its own, so it repeats the caveats. */
    private String note(String methodKey, String cellsKey) {
        return Stream.concat(result.caveats().stream(), Stream.of(Message.of(methodKey), Message.of(cellsKey)))
                .map(texts::of)
                .collect(Collectors.joining("\n"));
    }

    private List<SheetColumn> itemColumns() {
        return List.of(
                SheetColumn.text(texts.get("compare.column.item"), 36),
                SheetColumn.text(texts.get("compare.column.booking"), 48),
                amounts("compare.column.old"),
                amounts("compare.column.new"),
                amounts("compare.column.change"),
                SheetColumn.figures("%", 11),
                SheetColumn.text(texts.get("compare.column.result"), 19),
                SheetColumn.text(texts.get("compare.column.remarks"), 60));
    }

    private SheetColumn amounts(String titleKey) {
        return SheetColumn.figures(texts.get("compare.column.inZloty", Message.of(titleKey)), 19);
    }

    private void item(SheetRowWriter row, ItemImpact item) {
        row.text(texts.of(item.name()))
                .text(
                        InputSummary.of(item.item(), result.repricer().calculator(), texts)
                                .description(),
                        ExcelStyle.QUIET);
        String before = amount(row, item.item(), 0, item.before());
        String after = amount(row, item.item(), result.versions().size() - 1, item.after());
        item.beforeAfter()
                .ifPresentOrElse(
                        beforeAfter -> {
                            row.formula(
                                    "ROUND(%s-%s,2)".formatted(after, before),
                                    item.change().orElseThrow().zloty(),
                                    ExcelChangeCells.SIGNED_MONEY,
                                    ExcelStyle.BODY);
                            ExcelChangeCells.percent(row, before, after, beforeAfter, ExcelStyle.BODY);
                        },
                        () -> row.blanks(2, ExcelStyle.BODY));
        row.text(texts.of(item.result().label()))
                .text(item.remarks().stream().map(texts::of).collect(Collectors.joining(" ")), ExcelStyle.QUIET);
    }

    private String amount(SheetRowWriter row, Item item, int version, @Nullable Money net) {
        return (net == null
                        ? row.text("").last()
                        : amounts.of(item, version, net).writeTo(row, ExcelStyle.BODY))
                .relative();
    }

    private static String sumOf(List<FilterableSheetTable.Block> blocks, int column) {
        return blocks.stream().map(block -> block.range(column)).collect(Collectors.joining(",", "ROUND(SUM(", "),2)"));
    }

    private void waterfall(String totalBefore, String totalAfter) {
        SheetWriter sheet = book.sheet(
                texts.get("compare.tab.causes"),
                List.of(
                        SheetColumn.text(texts.get("excel.column.figure"), 52),
                        SheetColumn.text(texts.get("compare.column.itsChange"), 62),
                        SheetColumn.figures(texts.get("compare.column.items"), 11),
                        amounts("compare.column.effect"),
                        amounts("compare.column.running")));
        sheet.paragraph(texts.of(impact.causesTitle()), ExcelStyle.TITLE);
        sheet.paragraph(note("compare.step.method", "compare.sheet.causes.values"), ExcelStyle.NOTE);
        sheet.frozenHeader();
        String running = total(sheet, "compare.total.old", totalBefore, impact.before(), ExcelStyle.TOTAL);
        Money soFar = impact.before();
        for (WaterfallStep step : impact.steps()) {
            soFar = soFar.plus(step.amount());
            SheetRowWriter row = sheet.row()
                    .text(texts.of(step.name()))
                    .text(step.change().map(texts::of).orElse(""), ExcelStyle.QUIET)
                    .number(BigDecimal.valueOf(step.items()), ExcelStyle.QUIET)
                    .number(step.amount().zloty(), ExcelChangeCells.SIGNED_MONEY, ExcelStyle.BODY);
            running = ExcelChangeCells.last(
                    row.amount(running + "+" + ExcelChangeCells.last(row), soFar, ExcelStyle.BODY));
        }
        String end = total(sheet, "compare.total.new", totalAfter, impact.after(), ExcelStyle.TOTAL);
        total(
                sheet,
                "compare.total.remainder",
                "ROUND(%s-%s,2)".formatted(end, running),
                impact.after().minus(soFar),
                ExcelStyle.QUIET);
    }

    private String total(SheetWriter sheet, String labelKey, String formula, Money value, ExcelStyle role) {
        return ExcelChangeCells.last(
                sheet.row().across(4, texts.get(labelKey), role).amount(formula, value, role));
    }
}

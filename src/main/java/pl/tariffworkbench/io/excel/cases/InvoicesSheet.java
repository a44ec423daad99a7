package pl.tariffworkbench.io.excel.cases;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.domain.cases.ExpectedOutcome;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.io.excel.sheet.CommonExcelFormulas;
import pl.tariffworkbench.io.excel.sheet.ExcelNumberFormats;
import pl.tariffworkbench.io.excel.sheet.ExcelStyle;
import pl.tariffworkbench.io.excel.sheet.FilterableSheetTable;
import pl.tariffworkbench.io.excel.sheet.SheetAddress;
import pl.tariffworkbench.io.excel.sheet.SheetRowRange;
import pl.tariffworkbench.io.excel.sheet.SheetRowWriter;
import pl.tariffworkbench.io.excel.sheet.SheetWriter;
import pl.tariffworkbench.text.Texts;

/** Writes the sheet that compares invoiced amounts with the calculated ones. A case with none has no such sheet. */
final class InvoicesSheet {

    private static final int CALCULATED_COLUMN = 2;
    private static final int INVOICED_COLUMN = 3;
    private static final int FEWEST_ROWS_IN_PART = 1000;
    private static final int MOST_PARTS = 50;

    private final Texts texts;
    private final FilterableSheetTable table;
    private Money calculatedSum = Money.ZERO;

    /** Not {@link Money}, since an invoiced amount may hold a fraction of a grosz. */
    private BigDecimal invoicedSum = Money.ZERO.zloty();

    InvoicesSheet(CaseWorkbookContext context) {
        texts = context.texts();
        table = context.table(
                "excel.invoices",
                "excel.invoices.purpose",
                List.of(
                        context.item(),
                        context.text("excel.column.description", 62),
                        context.figures("excel.column.calculated", 19),
                        context.figures("excel.column.invoiced", 19),
                        context.figures("excel.column.difference", 19),
                        context.text("case.invoice.verdict", 22)));
    }

    /** An item that was not invoiced is left out. */
    void add(Item item, String description, Money net, String netFormula) {
        invoicedFor(item).ifPresent(invoiced -> {
            SheetRowWriter row = table.row().quietText(item.id()).text(description);
            SheetAddress calculated = row.amount(netFormula, net).last();
            row.number(invoiced, ExcelNumberFormats.MONEY, ExcelStyle.EDITABLE);
            BigDecimal overcharge = invoiced.subtract(net.zloty());
            addDifference(row, calculated, overcharge);
            addVerdict(row, overcharge);
            calculatedSum = calculatedSum.plus(net);
            invoicedSum = invoicedSum.add(invoiced);
        });
    }

    /**
     * Adds a refused item. Its invoiced amount is only mentioned, and stays out of the sums: there is nothing to
     * compare it with.
     */
    void addRefused(Item item, String description) {
        invoicedFor(item).ifPresent(invoiced -> {
            String remark = texts.get("excel.invoices.refused", Quantity.ofZloty(invoiced));
            table.row()
                    .quietText(item.id())
                    .text(description + "\n" + remark, ExcelStyle.WARNING)
                    .blanks(3)
                    .text(texts.get("case.verdict.refused"), ExcelStyle.WARNING);
        });
    }

    /** Ends the table with its sums. */
    List<SheetWriter> finish() {
        if (table.size() > 0) {
            SheetRowWriter row = table.totalsRow().across(CALCULATED_COLUMN, texts.get("case.totals.all"));
            SheetAddress calculated =
                    row.amount(sumOf(CALCULATED_COLUMN), calculatedSum).last();
            row.formula(sumOf(INVOICED_COLUMN), invoicedSum, ExcelNumberFormats.MONEY);
            addDifference(row, calculated, invoicedSum.subtract(calculatedSum.zloty()));
            row.blanks(1);
        }
        return table.sheets();
    }

    /** A long column is added in parts, each rounded, before binary noise can reach a grosz. */
    private String sumOf(int column) {
        int rowsInPart = Math.max(FEWEST_ROWS_IN_PART, table.size() / MOST_PARTS + 1);
        List<String> parts = new ArrayList<>();
        for (int from = 0; from < table.size(); from += rowsInPart) {
            for (SheetRowRange block : table.blocks(from, Math.min(table.size(), from + rowsInPart))) {
                parts.add(CommonExcelFormulas.sumOfColumn(List.of(block), column));
            }
        }
        return parts.size() == 1 ? parts.get(0) : CommonExcelFormulas.sum(parts);
    }

    /** The invoiced amount is the cell written last. */
    private static void addDifference(SheetRowWriter row, SheetAddress calculated, BigDecimal overcharge) {
        String formula = CommonExcelFormulas.difference(row.last().relative(), calculated.relative());
        row.formula(formula, overcharge, ExcelNumberFormats.MONEY);
    }

    /** The difference is the cell written last. */
    private void addVerdict(SheetRowWriter row, BigDecimal overcharge) {
        String difference = row.last().relative();
        String agrees = texts.get("case.verdict.agrees");
        String tooHigh = texts.get("case.verdict.too-high");
        String tooLow = texts.get("case.verdict.too-low");
        String formula =
                "IF(%1$s>0,\"%2$s\",IF(%1$s<0,\"%3$s\",\"%4$s\"))".formatted(difference, tooHigh, tooLow, agrees);
        String verdict = switch (overcharge.signum()) {
            case 1 -> tooHigh;
            case -1 -> tooLow;
            default -> agrees;
        };
        row.textFormula(1, formula, verdict);
    }

    private static Optional<BigDecimal> invoicedFor(Item item) {
        return Optional.ofNullable(item.expect()).map(ExpectedOutcome::net);
    }
}

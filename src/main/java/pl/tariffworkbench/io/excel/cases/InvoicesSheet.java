package pl.tariffworkbench.io.excel.cases;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.domain.cases.ExpectedResult;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.io.excel.sheet.CellNumberFormats;
import pl.tariffworkbench.io.excel.sheet.ExcelStyle;
import pl.tariffworkbench.io.excel.sheet.FilterableSheetTable;
import pl.tariffworkbench.io.excel.sheet.SheetAddress;
import pl.tariffworkbench.io.excel.sheet.SheetRowWriter;
import pl.tariffworkbench.io.excel.sheet.SheetWriter;
import pl.tariffworkbench.text.Texts;

/** The invoiced amounts, compared with the calculated ones. A case with none has no such sheet. */
final class InvoicesSheet {

    private static final int CALCULATED_COLUMN = 2;
    private static final int INVOICED_COLUMN = 3;
    private static final int FEWEST_ROWS_IN_PART = 1000;
    private static final int MOST_PARTS = 50;

    private final Texts texts;
    private final FilterableSheetTable table;
    private Money calculatedSum = Money.ZERO;
    private BigDecimal invoicedSum = Money.ZERO.zloty();

    InvoicesSheet(CaseWorkbookContext layout) {
        texts = layout.texts();
        table = layout.table(
                "excel.invoices",
                "excel.invoices.purpose",
                List.of(
                        layout.item(),
                        layout.text("excel.column.description", 62),
                        layout.figures("excel.column.calculated", 19),
                        layout.figures("excel.column.invoiced", 19),
                        layout.figures("excel.column.difference", 19),
                        layout.text("case.invoice.verdict", 22)));
    }

    /** An item that was not invoiced is left out. */
    void add(Item item, String description, Money net, String netFormula) {
        invoicedFor(item).ifPresent(invoiced -> {
            SheetRowWriter row = table.row().text(item.id(), ExcelStyle.QUIET).text(description);
            SheetAddress calculated =
                    row.amount(netFormula, net, ExcelStyle.BODY).last();
            row.number(invoiced, CellNumberFormats.MONEY, ExcelStyle.EDITABLE);
            addDifference(row, calculated, invoiced.subtract(net.zloty()));
            calculatedSum = calculatedSum.plus(net);
            invoicedSum = invoicedSum.add(invoiced);
        });
    }

    /** Its amount is only mentioned, and stays out of the sums: there is nothing to compare it with. */
    void addRefused(Item item, String description) {
        invoicedFor(item)
                .ifPresent(invoiced -> table.row()
                        .text(item.id(), ExcelStyle.QUIET)
                        .text(
                                description + "\n" + texts.get("excel.invoices.refused", Quantity.ofZloty(invoiced)),
                                ExcelStyle.WARNING)
                        .blanks(3, ExcelStyle.BODY)
                        .text(texts.get("case.verdict.refused"), ExcelStyle.WARNING));
    }

    /** Ends the table with its sums. */
    List<SheetWriter> finish() {
        if (table.size() > 0) {
            String calculated = sumOf(CALCULATED_COLUMN);
            String invoiced = sumOf(INVOICED_COLUMN);
            SheetRowWriter row =
                    table.totalsRow().across(CALCULATED_COLUMN, texts.get("case.totals.all"), ExcelStyle.TOTAL);
            SheetAddress calculatedCell =
                    row.amount(calculated, calculatedSum, ExcelStyle.TOTAL).last();
            SheetAddress invoicedCell = row.formula(invoiced, invoicedSum, CellNumberFormats.MONEY, ExcelStyle.TOTAL)
                    .last();
            row.formula(
                            lessCalculated(invoicedCell, calculatedCell),
                            invoicedSum.subtract(calculatedSum.zloty()),
                            CellNumberFormats.MONEY,
                            ExcelStyle.TOTAL)
                    .blanks(1, ExcelStyle.TOTAL);
        }
        return table.sheets();
    }

    /** A long column is added in parts, each rounded, before binary noise can reach a grosz. */
    private String sumOf(int column) {
        int rowsInPart = Math.max(FEWEST_ROWS_IN_PART, table.size() / MOST_PARTS + 1);
        List<String> parts = new ArrayList<>();
        for (int from = 0; from < table.size(); from += rowsInPart) {
            for (FilterableSheetTable.Block block : table.blocks(from, Math.min(table.size(), from + rowsInPart))) {
                parts.add("ROUND(SUM(" + block.range(column) + "),2)");
            }
        }
        return parts.size() == 1 ? parts.get(0) : "ROUND(" + String.join("+", parts) + ",2)";
    }

    private void addDifference(SheetRowWriter row, SheetAddress calculated, BigDecimal overcharge) {
        row.formula(lessCalculated(row.last(), calculated), overcharge, CellNumberFormats.MONEY, ExcelStyle.BODY);
        String difference = row.last().relative();
        String agrees = texts.get("case.verdict.agrees");
        String tooHigh = texts.get("case.verdict.too-high");
        String tooLow = texts.get("case.verdict.too-low");
        row.textFormula(
                "IF(%1$s>0,\"%2$s\",IF(%1$s<0,\"%3$s\",\"%4$s\"))".formatted(difference, tooHigh, tooLow, agrees),
                switch (overcharge.signum()) {
                    case 1 -> tooHigh;
                    case -1 -> tooLow;
                    default -> agrees;
                },
                ExcelStyle.BODY);
    }

    private static String lessCalculated(SheetAddress invoiced, SheetAddress calculated) {
        return "ROUND(" + invoiced.relative() + "-" + calculated.relative() + ",2)";
    }

    private static Optional<BigDecimal> invoicedFor(Item item) {
        return Optional.ofNullable(item.expect()).map(ExpectedResult::net);
    }
}

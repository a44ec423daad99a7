package pl.tariffworkbench.io.excel.cases;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import pl.tariffworkbench.domain.cases.Totals;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.io.excel.sheet.CommonExcelFormulas;
import pl.tariffworkbench.io.excel.sheet.ExcelNumberFormats;
import pl.tariffworkbench.io.excel.sheet.ExcelStyle;
import pl.tariffworkbench.io.excel.sheet.SheetAddress;
import pl.tariffworkbench.io.excel.sheet.SheetRowWriter;
import pl.tariffworkbench.io.excel.sheet.SheetWriter;
import pl.tariffworkbench.io.excel.sheet.WorkbookWriter;

/** Writes the summary sheet's net, VAT and gross rows. As on an invoice, VAT is worked out for each rate apart. */
record SummarySheetTotalsWriter(
        WorkbookWriter book, SheetWriter sheet, LinesSheetSumFormulas lines, VatRateSheetCells rates) {

    /** A formula may be only so long. */
    private static final int MOST_COMPARED_RATES = 50;

    void write(Totals totals) {
        SheetAddress net = labelled("core.total.net", lines.net(), totals.net(), ExcelStyle.TOTAL);
        List<Totals.AtRate> byRate = totals.byRate();
        SheetAddress vat = byRate.size() == 1
                ? vatRow(byRate.get(0), net, lines.vat())
                : labelled("excel.summary.vatInAll", sumOf(rowsOfEachRate(byRate)), totals.vat(), ExcelStyle.BODY);
        SheetAddress gross = labelled("core.total.gross", sumOf(List.of(net, vat)), totals.gross(), ExcelStyle.TOTAL);

        book.defineName("Total_net", net);
        book.defineName("Total_vat", vat);
        book.defineName("Total_gross", gross);
    }

    /** Gives the cells of the VAT. */
    private List<SheetAddress> rowsOfEachRate(List<Totals.AtRate> byRate) {
        List<SheetAddress> taxes = new ArrayList<>();
        List<String> earlier = new ArrayList<>();
        for (Totals.AtRate rate : byRate) {
            String cell = cellOf(rate);
            SheetRowWriter row =
                    labelWithRate("excel.summary.netAt", rate, ExcelStyle.QUIET).text("");
            SheetAddress net = amount(row, unlessAmong(cell, earlier, lines.netAt(cell)), rate.net());
            taxes.add(vatRow(rate, net, unlessAmong(cell, earlier, lines.vatAt(cell))));
            earlier.add(cell);
        }
        return taxes;
    }

    /** Where the reader makes two rates equal, the first of them takes the lines of both. */
    private static String unlessAmong(String rate, List<String> earlier, String sum) {
        if (earlier.isEmpty()) {
            return sum;
        }
        String equal = earlier.stream()
                .limit(MOST_COMPARED_RATES)
                .map(other -> rate + "=" + other)
                .collect(Collectors.joining(","));
        return "IF(" + (earlier.size() == 1 ? equal : "OR(" + equal + ")") + ",0," + sum + ")";
    }

    private SheetAddress vatRow(Totals.AtRate rate, SheetAddress net, String sumOfLines) {
        SheetRowWriter row = labelWithRate("core.total.vatAt", rate, ExcelStyle.BODY)
                .quietText(book.texts().of(rates.terms().basis().label()));
        String formula = rates.isByLine()
                ? sumOfLines
                : VatRateSheetCells.formula(rate.net(), net.relative(), rate.percent(), cellOf(rate));
        return amount(row, formula, rate.vat());
    }

    /** The label is a formula too, so that it follows the rate. */
    private SheetRowWriter labelWithRate(String key, Totals.AtRate rate, ExcelStyle style) {
        String formula = '"' + book.texts().get(key, "\"&" + cellOf(rate) + "&\"") + '"';
        return sheet.row(style).textFormula(1, formula, book.texts().get(key, rate.percent()));
    }

    private String cellOf(Totals.AtRate rate) {
        return rates.cellOf(rate.percent()).on(sheet.name());
    }

    private SheetAddress labelled(String key, String formula, Money value, ExcelStyle style) {
        return amount(
                sheet.row(style)
                        .across(CaseSummarySheet.LABEL_COLUMNS, book.texts().get(key)),
                formula,
                value);
    }

    private static SheetAddress amount(SheetRowWriter row, String formula, Money value) {
        return row.formula(formula, value.zloty(), ExcelNumberFormats.MONEY_WITH_CURRENCY)
                .last();
    }

    private static String sumOf(List<SheetAddress> cells) {
        return CommonExcelFormulas.sum(
                cells.stream().map(SheetAddress::relative).toList());
    }
}

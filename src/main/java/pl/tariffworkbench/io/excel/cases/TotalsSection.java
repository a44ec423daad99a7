package pl.tariffworkbench.io.excel.cases;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import pl.tariffworkbench.domain.cases.Totals;
import pl.tariffworkbench.io.excel.sheet.CellNumberFormats;
import pl.tariffworkbench.io.excel.sheet.CellRole;
import pl.tariffworkbench.io.excel.sheet.RowWriter;
import pl.tariffworkbench.io.excel.sheet.SheetAddress;
import pl.tariffworkbench.io.excel.sheet.SheetWriter;
import pl.tariffworkbench.io.excel.sheet.WorkbookWriter;
import pl.tariffworkbench.text.Texts;

/** The summary's net, VAT and gross. As on an invoice, VAT is worked out for each rate apart. */
final class TotalsSection {

    /** A formula may be only so long. */
    private static final int MOST_COMPARED_RATES = 50;

    private final WorkbookWriter book;
    private final Texts texts;
    private final SheetWriter sheet;
    private final LineSums lines;
    private final VatRates rates;

    TotalsSection(WorkbookWriter book, SheetWriter sheet, LineSums lines, VatRates rates) {
        this.book = book;
        this.texts = book.texts();
        this.sheet = sheet;
        this.lines = lines;
        this.rates = rates;
    }

    void write(Totals totals) {
        SheetAddress net = labelled("core.total.net", lines.net(), totals.net(), CellRole.TOTAL);
        List<Totals.AtRate> byRate = totals.byRate();
        SheetAddress vat = byRate.size() == 1
                ? vatRow(byRate.get(0), net, lines.vat())
                : labelled("excel.summary.vatInAll", sumOf(rowsOfEachRate(byRate)), totals.vat(), CellRole.BODY);
        SheetAddress gross = labelled("core.total.gross", sumOf(List.of(net, vat)), totals.gross(), CellRole.TOTAL);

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
            RowWriter row =
                    labelWithRate("excel.summary.netAt", rate, CellRole.QUIET).text("", CellRole.QUIET);
            SheetAddress net = amount(row, unlessAmong(cell, earlier, lines.netAt(cell)), rate.net(), CellRole.QUIET);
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
        RowWriter row = labelWithRate("core.total.vatAt", rate, CellRole.BODY)
                .text(texts.of(rates.terms().basis().label()), CellRole.QUIET);
        String formula = rates.isByLine()
                ? sumOfLines
                : VatRates.formula(rate.net(), net.relative(), rate.percent(), cellOf(rate));
        return amount(row, formula, rate.vat(), CellRole.BODY);
    }

    /** The label is a formula too, so that it follows the rate. */
    private RowWriter labelWithRate(String key, Totals.AtRate rate, CellRole role) {
        String formula = '"' + texts.get(key, "\"&" + cellOf(rate) + "&\"") + '"';
        return sheet.row().textFormula(formula, texts.get(key, rate.percent()), role);
    }

    private String cellOf(Totals.AtRate rate) {
        return rates.cellOf(rate.percent()).on(sheet.name());
    }

    private SheetAddress labelled(String key, String formula, BigDecimal value, CellRole role) {
        return amount(sheet.row().across(SummarySheet.LABEL_COLUMNS, texts.get(key), role), formula, value, role);
    }

    private static SheetAddress amount(RowWriter row, String formula, BigDecimal value, CellRole role) {
        return row.formula(formula, value, CellNumberFormats.MONEY_WITH_CURRENCY, role)
                .last();
    }

    private static String sumOf(List<SheetAddress> cells) {
        return cells.stream().map(SheetAddress::relative).collect(Collectors.joining("+", "ROUND(", ",2)"));
    }
}

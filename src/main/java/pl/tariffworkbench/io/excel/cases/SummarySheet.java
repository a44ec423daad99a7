package pl.tariffworkbench.io.excel.cases;

import java.math.BigDecimal;
import java.util.Collection;
import pl.tariffworkbench.domain.cases.Totals;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.io.excel.sheet.CellRole;
import pl.tariffworkbench.io.excel.sheet.Formats;
import pl.tariffworkbench.io.excel.sheet.RowWriter;
import pl.tariffworkbench.io.excel.sheet.SheetAddress;
import pl.tariffworkbench.io.excel.sheet.SheetWriter;
import pl.tariffworkbench.io.excel.sheet.WorkbookWriter;
import pl.tariffworkbench.io.report.SettlementTotals;
import pl.tariffworkbench.text.Texts;

/** The first page: what the case costs, item by item and month by month, and what that rests on. */
final class SummarySheet {

    /** A label takes the two columns before the amount. */
    private static final int LABEL_COLUMNS = 2;

    private final WorkbookWriter book;
    private final Texts texts;
    private final SheetWriter sheet;

    SummarySheet(CaseWorkbookContext layout) {
        book = layout.book();
        texts = layout.texts();
        sheet = book.sheet(texts.get("excel.summary"), ItemList.columns(layout));
    }

    SheetWriter sheet() {
        return sheet;
    }

    void heading(String title, String customer) {
        sheet.paragraph(title, CellRole.TITLE);
        if (!customer.isBlank()) {
            sheet.paragraph(texts.get("excel.summary.customer", customer), CellRole.SUBTITLE);
        }
        sheet.gap();
    }

    void totals(SettlementTotals tally, LinesSheet lines, VatRate vat) {
        Totals totals = tally.totals();
        SheetAddress net = total(
                sheet.row().across(LABEL_COLUMNS, texts.get("core.total.net"), CellRole.TOTAL),
                lines.sums().net(),
                totals.net(),
                CellRole.TOTAL);

        // The label is a formula too, so that it follows the rate.
        String label = '"' + texts.get("core.total.vatAt", "\"&" + vat.cell().reference() + "&\"") + '"';
        RowWriter vatRow = sheet.row()
                .textFormula(label, texts.get("core.total.vatAt", vat.terms().percent()), CellRole.BODY)
                .text(texts.of(vat.terms().basis().label()), CellRole.QUIET);
        SheetAddress tax = total(
                vatRow,
                vat.isByLine() ? lines.sums().vat() : vat.formulaOn(totals.net(), net),
                totals.vat(),
                CellRole.BODY);

        String sum = "ROUND(" + net.seenFrom(sheet.name()) + "+" + tax.seenFrom(sheet.name()) + ",2)";
        SheetAddress gross = total(
                sheet.row().across(LABEL_COLUMNS, texts.get("core.total.gross"), CellRole.TOTAL),
                sum,
                totals.gross(),
                CellRole.TOTAL);

        book.defineName("Total_net", net);
        book.defineName("Total_vat", tax);
        book.defineName("Total_gross", gross);
        if (tally.refused() > 0) {
            sheet.paragraph(texts.get("report.refusedCount", tally.refused(), tally.items()), CellRole.WARNING);
        }
    }

    void items(ItemList items) {
        section("excel.items");
        items.writeOn(sheet);
    }

    /** Left out where everything falls in one month. */
    void schedule(LinesSheet lines) {
        if (lines.byMonth().size() < 2) {
            return;
        }
        section("excel.summary.schedule");
        sheet.row()
                .across(LABEL_COLUMNS, texts.get("excel.column.month"), CellRole.HEADER)
                .text(texts.get("excel.column.net"), CellRole.HEADER);
        lines.byMonth()
                .forEach((month, net) ->
                        scheduled(texts.dates().month(month), lines.sums().netIn(month), net));
        String oneOff = texts.period(null);
        lines.undated().ifPresent(net -> scheduled(oneOff, lines.sums().netLabelled(oneOff), net));
        sheet.paragraph(texts.get("excel.summary.scheduleNote"), CellRole.NOTE);
    }

    void sources(Collection<TariffVersion> versions, int notices) {
        if (versions.isEmpty()) {
            return;
        }
        section("excel.summary.tariffs");
        for (TariffVersion version : versions) {
            sheet.paragraph(
                    texts.get(
                            "excel.summary.tariff",
                            version.name(),
                            version.title(),
                            version.validity().describe()),
                    CellRole.BODY);
        }
        if (notices > 0) {
            sheet.paragraph(texts.get("excel.summary.notices", notices, texts.get("excel.notices")), CellRole.BODY);
        }
    }

    void advice() {
        sheet.gap();
        sheet.paragraph(texts.get("excel.summary.live"), CellRole.NOTE);
        sheet.paragraph(texts.get("excel.summary.notRedone"), CellRole.NOTE);
    }

    private void section(String key) {
        sheet.gap();
        sheet.paragraph(texts.get(key), CellRole.HEADING);
    }

    private void scheduled(String label, String formula, BigDecimal net) {
        sheet.row().across(LABEL_COLUMNS, label, CellRole.BODY).formula(formula, net, Formats.MONEY, CellRole.BODY);
    }

    private static SheetAddress total(RowWriter row, String formula, BigDecimal amount, CellRole look) {
        return row.formula(formula, amount, Formats.MONEY_WITH_CURRENCY, look).last();
    }
}

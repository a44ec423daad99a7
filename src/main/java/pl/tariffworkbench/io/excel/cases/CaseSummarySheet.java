package pl.tariffworkbench.io.excel.cases;

import java.util.Collection;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.io.excel.sheet.ExcelStyle;
import pl.tariffworkbench.io.excel.sheet.SheetWriter;
import pl.tariffworkbench.io.excel.sheet.WorkbookWriter;
import pl.tariffworkbench.io.report.ExportVersionLabels;
import pl.tariffworkbench.io.report.SettlementTotalsAndCounts;
import pl.tariffworkbench.text.Texts;

/** Writes the first sheet: the case's totals, its amounts by item and by month, and the tariff versions used. */
final class CaseSummarySheet {

    /** A label takes the two columns before the amount. */
    static final int LABEL_COLUMNS = 2;

    private final WorkbookWriter book;
    private final Texts texts;
    private final SheetWriter sheet;

    CaseSummarySheet(CaseWorkbookContext context) {
        book = context.book();
        texts = context.texts();
        sheet = book.sheet(texts.get("excel.summary"), ItemAmountsSheet.columns(context));
    }

    SheetWriter sheet() {
        return sheet;
    }

    void writeHeading(String title, String customer, Collection<TariffVersion> versions) {
        sheet.paragraph(title, ExcelStyle.TITLE);
        if (!customer.isBlank()) {
            sheet.paragraph(texts.get("excel.summary.customer", customer), ExcelStyle.SUBTITLE);
        }
        sheet.nameDrafts(versions);
        sheet.gap();
    }

    void writeTotals(SettlementTotalsAndCounts tally, LinesSheet lines, VatRateSheetCells vat) {
        new SummarySheetTotalsWriter(book, sheet, lines.sums(), vat).write(tally.totals());
        if (lines.size() > 0) {
            // The sums pass over a cell that holds text, which must not go unnoticed.
            String check = "IF(%s=%s,\"\",\"%s\")"
                    .formatted(lines.sums().count(), lines.size(), texts.get("excel.summary.linesChanged"));
            sheet.row(ExcelStyle.ALERT).textFormula(LABEL_COLUMNS + 1, check, "");
        }
        if (tally.refused() > 0) {
            sheet.paragraph(texts.get("report.refusedCount", tally.refused(), tally.items()), ExcelStyle.ALERT);
        }
    }

    void writeItems(ItemAmountsSheet items) {
        sheet.heading(texts.get("excel.items"));
        items.writeOn(sheet);
    }

    /** Left out where everything falls in one month. */
    void writeSchedule(LinesSheet lines) {
        if (lines.byMonth().size() < 2) {
            return;
        }
        sheet.heading(texts.get("excel.summary.schedule"));
        sheet.row(ExcelStyle.HEADER)
                .across(LABEL_COLUMNS, texts.get("excel.column.month"))
                .text(texts.get("excel.column.net"));
        LinesSheetSumFormulas sums = lines.sums();
        lines.byMonth().forEach((month, net) -> scheduled(texts.dates().month(month), sums.netIn(month), net));
        String oneOff = texts.get(LinesSheet.UNDATED_KEY);
        lines.undated().ifPresent(net -> scheduled(oneOff, sums.netLabelled(oneOff), net));
        sheet.note(texts.get("excel.summary.scheduleNote"));
    }

    void writeSources(Collection<TariffVersion> versions, int notices) {
        if (versions.isEmpty()) {
            return;
        }
        sheet.heading(texts.get("excel.summary.tariffs"));
        for (TariffVersion version : versions) {
            String name = ExportVersionLabels.of(version, texts);
            Phrase validity = version.validity().describe();
            sheet.paragraph(texts.get("excel.summary.tariff", name, version.title(), validity), ExcelStyle.BODY);
            String source = version.publication().source();
            if (!source.isBlank()) {
                sheet.paragraph(texts.get("excel.summary.source", source), ExcelStyle.QUIET);
            }
        }
        if (notices > 0) {
            sheet.paragraph(texts.get("excel.summary.notices", notices, texts.get("excel.notices")), ExcelStyle.BODY);
        }
    }

    void writeAdvice() {
        sheet.gap();
        sheet.note(texts.get("excel.summary.live"));
        sheet.note(texts.get("excel.summary.notRedone"));
    }

    private void scheduled(String label, String formula, Money net) {
        sheet.row().across(LABEL_COLUMNS, label).amount(formula, net);
    }
}

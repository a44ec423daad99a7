package pl.tariffworkbench.io.excel.cases;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.io.excel.sheet.FilterableSheetTable;
import pl.tariffworkbench.io.excel.sheet.WorkbookWriter;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.report.SettlementTotalsAndCounts;
import pl.tariffworkbench.text.Texts;

/** Exports a case as a workbook whose amounts are formulas. A large case is settled and written one item at a time. */
public final class CaseWorkbook {

    /** A case within these limits is a quote, whose formulas use names. Each input, figure and step takes one. */
    private static final int MOST_ITEMS_IN_QUOTE = 60;

    private static final int MOST_NAMES = 1500;

    private final Case document;

    private final CaseWorkbookContext context;
    private final FormulaSourceSheets sources;
    private final VatRateSheetCells vat;
    private final LinesSheet lines;
    private final FindingsSheet findings;
    private final NoticesSheet notices;
    private final ItemAmountsSheet items;
    private final InvoicesSheet invoices;
    private final Map<String, TariffVersion> versions = new LinkedHashMap<>();
    private SettlementTotalsAndCounts totals;

    private CaseWorkbook(Case document, CaseWorkbookContext context) {
        this.document = document;
        this.context = context;
        sources = new FormulaSourceSheets(context, true);
        vat = new VatRateSheetCells(document, sources, context.texts());
        lines = new LinesSheet(context, vat);
        findings = new FindingsSheet(context);
        notices = new NoticesSheet(context);
        invoices = new InvoicesSheet(context);
        items = new ItemAmountsSheet(context, document.items().size() <= MOST_ITEMS_IN_QUOTE);
        totals = SettlementTotalsAndCounts.none(document.vat());
    }

    /** Gives the totals that it wrote. Progress is counted in items. Cancelling leaves any old file as it was. */
    public static SettlementTotalsAndCounts write(
            Case document, Calculator calculator, Texts texts, Path file, Progress progress) throws FileProblem {
        return write(document, calculator, texts, file, progress, FilterableSheetTable.EXCEL_ROWS);
    }

    static SettlementTotalsAndCounts write(
            Case document, Calculator calculator, Texts texts, Path file, Progress progress, int rowLimit)
            throws FileProblem {
        String title = document.title().isBlank() ? texts.get("excel.untitled") : document.title();
        AtomicReference<SettlementTotalsAndCounts> written = new AtomicReference<>();
        WorkbookWriter.stream(file, title, texts, book -> {
            try (ExportPricingQueue queue = new ExportPricingQueue(document.items(), calculator, texts, progress)) {
                written.set(fill(book, document, queue, rowLimit, title));
            }
        });
        return requireNonNull(written.get());
    }

    /** The first items are held back, until it is known whether the case is large. */
    private static SettlementTotalsAndCounts fill(
            WorkbookWriter book, Case document, Iterator<ItemToExport> items, int rowLimit, String title) {
        List<ItemToExport> first = new ArrayList<>();
        int names = 0;
        while (items.hasNext() && first.size() < MOST_ITEMS_IN_QUOTE && names <= MOST_NAMES) {
            ItemToExport item = items.next();
            first.add(item);
            names += item.countSymbols();
        }

        boolean large = items.hasNext() || names > MOST_NAMES;
        CaseWorkbook workbook = new CaseWorkbook(document, CaseWorkbookContext.of(book, document, rowLimit, large));
        first.forEach(workbook::add);
        items.forEachRemaining(workbook::add);
        workbook.finish(title);
        return workbook.totals;
    }

    private void add(ItemToExport item) {
        Settlement settlement = item.settlement();
        totals = totals.plus(SettlementTotalsAndCounts.of(document.vat(), settlement));
        String id = settlement.item().id();
        String description = item.description();
        ItemExcelFormulaBuilder formulas = sources.add(item);

        if (settlement.outcome() instanceof Outcome.Settled settled) {
            String net = lines.add(totals.items(), item, formulas);
            settled.findings().forEach(finding -> findings.add(id, finding, formulas));
            settled.notices().forEach(notice -> notices.add(id, notice));
            settled.versions().forEach(version -> versions.putIfAbsent(version.id(), version));
            items.addSettled(id, description, settled, net);
            invoices.add(settlement.item(), description, settled.net(), net);
        } else if (settlement.outcome() instanceof Outcome.Refused refused) {
            items.addRefused(id, description, refused.refusal());
            invoices.addRefused(settlement.item(), description);
        }
    }

    private void finish(String title) {
        CaseSummarySheet summary = new CaseSummarySheet(context);
        summary.writeHeading(title, document.customer(), versions.values());
        summary.writeTotals(totals, lines, vat);
        summary.writeItems(items);
        summary.writeSchedule(lines);
        summary.writeSources(versions.values(), notices.size());
        summary.writeAdvice();

        Stream.of(
                        List.of(summary.sheet()),
                        items.sheets(),
                        invoices.finish(),
                        lines.finish(),
                        findings.sheets(),
                        sources.sheets(),
                        notices.write(totals.items()))
                .forEach(context.book()::moveToEnd);
    }
}

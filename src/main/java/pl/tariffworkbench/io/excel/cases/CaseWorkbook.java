package pl.tariffworkbench.io.excel.cases;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calculation.Step;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.calculation.Terms;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.io.excel.sheet.LongTable;
import pl.tariffworkbench.io.excel.sheet.WorkbookWriter;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.report.SettlementTotals;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.text.describe.InputSummary;

/** Exports a case as a workbook whose amounts are formulas. Items are settled and written one at a time. */
public final class CaseWorkbook {

    private final Case document;
    private final Calculator calculator;
    private final CaseWorkbookContext layout;
    private final InputsSheet inputs;
    private final FiguresSheet figures;
    private final WorkingsSheet workings;
    private final VatRate vat;
    private final LinesSheet lines;
    private final FindingsSheet findings;
    private final NoticesSheet notices;
    private final ItemList items;
    private final InvoicesSheet invoices;
    private final Map<String, TariffVersion> versions = new LinkedHashMap<>();

    private CaseWorkbook(Case document, Calculator calculator, CaseWorkbookContext layout) {
        this.document = document;
        this.calculator = calculator;
        this.layout = layout;
        inputs = new InputsSheet(layout);
        figures = new FiguresSheet(layout);
        workings = new WorkingsSheet(layout);
        vat = new VatRate(document.vat(), inputs.addVatRate(document.vat()));
        lines = new LinesSheet(layout, vat);
        findings = new FindingsSheet(layout);
        notices = new NoticesSheet(layout);
        invoices = new InvoicesSheet(layout);
        items = new ItemList(layout, document.items().size());
    }

    /** Progress is counted in items. Cancelling leaves any old file as it was. */
    public static void write(Case document, Calculator calculator, Texts texts, Path file, Progress progress)
            throws FileProblem {
        write(document, calculator, texts, file, progress, LongTable.EXCEL_ROWS);
    }

    static void write(Case document, Calculator calculator, Texts texts, Path file, Progress progress, int rowLimit)
            throws FileProblem {
        String title = document.title().isBlank() ? texts.get("excel.untitled") : document.title();
        WorkbookWriter.stream(
                file,
                title,
                texts,
                book -> new CaseWorkbook(document, calculator, CaseWorkbookContext.of(book, document, rowLimit))
                        .fill(title, progress));
    }

    private void fill(String title, Progress progress) {
        SettlementTotals tally = SettlementTotals.none(document.vat());
        for (Settlement settlement : calculator.settle(document)) {
            add(settlement);
            tally = tally.plus(SettlementTotals.of(document.vat(), settlement));
            progress.reached(tally.items(), document.items().size());
        }

        SummarySheet summary = new SummarySheet(layout);
        summary.heading(title, document.customer());
        summary.totals(tally, lines, vat);
        summary.items(items);
        summary.schedule(lines);
        summary.sources(versions.values(), notices.size());
        summary.advice();

        layout.book()
                .arrange(Stream.of(
                                List.of(summary.sheet()),
                                items.sheets(),
                                invoices.finish(),
                                lines.sheets(),
                                findings.sheets(),
                                inputs.sheets(),
                                figures.sheets(),
                                workings.sheets(),
                                notices.write(tally.items()))
                        .flatMap(List::stream)
                        .toList());
    }

    private void add(Settlement settlement) {
        String id = settlement.item().id();
        InputSummary given = InputSummary.of(settlement, calculator, layout.texts());
        String description = describe(settlement, given);
        int firstLine = lines.size();
        if (settlement.outcome() instanceof Outcome.Settled settled) {
            ItemFormulas formulas =
                    new ItemFormulas(id, inputs.add(id, given.rows(), inputsReadBy(settled)), figures, workings);
            settled.findings().forEach(finding -> findings.add(id, finding, formulas));
            settled.lines().forEach(line -> lines.add(id, line, formulas.amountOf(line)));
            settled.notices().forEach(notice -> notices.add(id, notice));
            settled.versions().forEach(version -> versions.putIfAbsent(version.id(), version));
            LineSums ownLines = lines.sums(firstLine, lines.size());
            items.addSettled(id, description, settled, ownLines);
            invoices.add(settlement.item(), description, settled.net(), ownLines);
        } else if (settlement.outcome() instanceof Outcome.Refused refused) {
            inputs.add(id, given.rows(), List.of());
            items.addRefused(id, description, refused.refusal());
            invoices.addRefused(settlement.item(), description);
        }
    }

    private String describe(Settlement settlement, InputSummary given) {
        String heading = layout.texts().of(calculator.titleOf(settlement.item()));
        if (settlement.outcome() instanceof Outcome.Settled settled) {
            heading +=
                    settled.versions().stream().map(TariffVersion::name).collect(Collectors.joining(", ", " · ", ""));
        }
        return (heading + "\n" + given.description()).strip();
    }

    private static List<Input> inputsReadBy(Outcome.Settled settled) {
        List<Step> all = Stream.concat(
                        settled.lines().stream().map(Line::working),
                        settled.findings().stream().flatMap(finding -> Stream.ofNullable(finding.working())))
                .toList();
        // Walked as one term, so that a step that many lines share is visited once.
        return Terms.find(Input.class, Term.sum(all));
    }
}

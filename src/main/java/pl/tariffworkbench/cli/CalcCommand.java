package pl.tariffworkbench.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentSkipListMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import pl.tariffworkbench.domain.calendar.GasCalendar;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.cases.Vat;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.domain.value.Refusal;
import pl.tariffworkbench.io.cases.CaseFile;
import pl.tariffworkbench.io.excel.cases.CaseWorkbook;
import pl.tariffworkbench.io.excel.offer.OfferWorkbook;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.pdf.OfferPdf;
import pl.tariffworkbench.io.pdf.Seller;
import pl.tariffworkbench.io.pdf.SellerFile;
import pl.tariffworkbench.io.portfolio.Portfolio;
import pl.tariffworkbench.io.portfolio.PortfolioColumnUse;
import pl.tariffworkbench.io.report.CaseCsvWriter;
import pl.tariffworkbench.io.report.JsonSettlementPrinter;
import pl.tariffworkbench.io.report.SettlementPrinter;
import pl.tariffworkbench.io.report.SettlementTotalsAndCounts;
import pl.tariffworkbench.io.report.TerminalSettlementPrinter;
import pl.tariffworkbench.io.table.CsvOrXlsxTable;
import pl.tariffworkbench.text.Texts;

/** {@code calc} settles a case file, or a portfolio in CSV or XLSX. */
@Command(description = "${bundle:cli.calc.description}")
final class CalcCommand implements Callable<Integer> {

    @Parameters(paramLabel = "CASE", description = "${bundle:cli.calc.case}")
    private Path file = Path.of("");

    @Option(names = "--explain", description = "${bundle:cli.calc.explain}")
    private boolean explain;

    @Option(names = "--summary", description = "${bundle:cli.calc.summary}")
    private boolean summary;

    @Option(names = "--json", description = "${bundle:cli.calc.json}")
    private boolean json;

    @Option(names = "--xlsx", paramLabel = "FILE", description = "${bundle:cli.calc.xlsx}")
    private @Nullable Path workbook;

    @Option(names = "--csv", paramLabel = "FILE", description = "${bundle:cli.calc.csv}")
    private @Nullable Path csv;

    @Option(names = "--pdf", paramLabel = "FILE", description = "${bundle:cli.calc.pdf}")
    private @Nullable Path pdf;

    @Mixin
    private PortfolioCliOptions portfolioOptions = new PortfolioCliOptions();

    private final CommandContext context;

    CalcCommand(CommandContext context) {
        this.context = context;
    }

    @Override
    public Integer call() throws FileProblem {
        ExportTargetCheck.checkAll(List.of(file), workbook, csv, pdf);
        return ExitStatus.of(CsvOrXlsxTable.isTable(file) ? settlePortfolio() : settleCase());
    }

    private boolean settleCase() throws FileProblem {
        Case document = CaseFile.read(file);
        Calculator calculator = context.calculatorFor(document);
        Optional<SettlementTotalsAndCounts> exported = export(document, calculator, calculator.settle(document));

        SettlementPrinter printer = printer(calculator);
        if (!summary) {
            return printer.print(document, calculator.settle(document)).notAsExpected() == 0;
        }
        SettlementTotalsAndCounts totals = exported.orElseGet(() -> SettlementTotalsAndCounts.of(document, calculator));
        printer.summary(totals);
        return totals.notAsExpected() == 0;
    }

    private boolean settlePortfolio() throws FileProblem {
        Portfolio portfolio = portfolioOptions.read(file, context);
        if (workbook != null || pdf != null) {
            // A workbook or PDF cannot show an unreadable row, and would look complete without it.
            CaseArgumentReader.refuseUnreadableRows(portfolio, file, "cli.calc.incompleteExport", context);
        }
        Case document = Case.EMPTY.withItems(portfolio.items());
        Calculator calculator = context.calculatorFor(document);
        Iterable<Settlement> settlements = () -> portfolio.rows().stream()
                .map(row -> portfolio.settle(row, calculator))
                .iterator();
        Optional<SettlementTotalsAndCounts> exported = export(document, calculator, settlements);

        SettlementPrinter printer = printer(calculator);
        SettlementTotalsAndCounts totals;
        if (summary) {
            // A refusal is reported with its row, which the workbook's pricing does not know.
            totals = exported.filter(ofWorkbook -> ofWorkbook.refused() == 0)
                    .orElseGet(() -> total(portfolio, calculator));
            printer.summary(totals);
        } else {
            totals = printer.print(document, settlements);
        }
        int unreadable = portfolio.unreadable().size();
        if (unreadable > 0) {
            context.warn("cli.calc.unreadableRows", unreadable, portfolio.rows().size());
        }
        return totals.notAsExpected() == 0
                && portfolio.columns(PortfolioColumnUse.Status.UNKNOWN).isEmpty();
    }

    /** Sums the rows. A summary lists no rows, so each unexpected refusal goes to the error stream. */
    private SettlementTotalsAndCounts total(Portfolio portfolio, Calculator calculator) {
        Vat vat = Case.EMPTY.vat();
        Map<Integer, Refusal> refusals = new ConcurrentSkipListMap<>();
        SettlementTotalsAndCounts totals = portfolio.rows().parallelStream()
                .map(row -> {
                    Settlement settlement = portfolio.settle(row, calculator);
                    if (settlement.outcome() instanceof Outcome.Refused refused && !settlement.isAsExpected()) {
                        refusals.put(row.number(), refused.refusal());
                    }
                    return SettlementTotalsAndCounts.of(vat, settlement);
                })
                .reduce(SettlementTotalsAndCounts.none(vat), SettlementTotalsAndCounts::plus);
        refusals.values()
                .forEach(refusal -> context.err().println(context.texts().cited(refusal.message(), refusal.clause())));
        return totals;
    }

    /**
     * Writes the files that were asked for. Call it before printing, so that a failed export leaves no output that
     * looks like success. Returns the workbook's totals, if one was written, so that a summary need not price again.
     */
    private Optional<SettlementTotalsAndCounts> export(
            Case document, Calculator calculator, Iterable<Settlement> settlements) throws FileProblem {
        document.noteOnOptions().ifPresent(context::warn);
        Texts texts = context.texts();
        LocalDate today = LocalDate.now(GasCalendar.POLAND);
        Optional<SettlementTotalsAndCounts> totals = Optional.empty();
        if (workbook != null && OfferWorkbook.suits(document)) {
            new OfferWorkbook(document, seller(), today, calculator, texts).write(workbook, Progress.IGNORED);
        } else if (workbook != null) {
            totals = Optional.of(CaseWorkbook.write(document, calculator, texts, workbook, Progress.IGNORED));
        }
        if (csv != null) {
            new CaseCsvWriter(calculator, texts)
                    .write(settlements, document.items().size(), csv, Progress.IGNORED);
        }
        if (pdf != null) {
            new OfferPdf(document, seller(), today, calculator, texts).write(pdf, Progress.IGNORED);
        }
        return totals;
    }

    /** The seller's details, as last saved in the window. */
    private Seller seller() {
        return new SellerFile(context.folder()).load(context::warn);
    }

    private SettlementPrinter printer(Calculator calculator) {
        return json
                ? new JsonSettlementPrinter(context.out(), context.texts(), explain)
                : new TerminalSettlementPrinter(context.out(), context.texts(), calculator, explain);
    }
}

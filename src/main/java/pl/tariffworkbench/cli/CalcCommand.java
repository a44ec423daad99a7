package pl.tariffworkbench.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import pl.tariffworkbench.domain.calendar.GasCalendar;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.cases.Vat;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.domain.value.Refusal;
import pl.tariffworkbench.io.cases.CaseFile;
import pl.tariffworkbench.io.cells.ImportRowProblem;
import pl.tariffworkbench.io.excel.cases.CaseWorkbook;
import pl.tariffworkbench.io.excel.offer.OfferWorkbook;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.portfolio.Portfolio;
import pl.tariffworkbench.io.portfolio.PortfolioColumnUse;
import pl.tariffworkbench.io.report.CaseCsv;
import pl.tariffworkbench.io.report.JsonSettlementReport;
import pl.tariffworkbench.io.report.SettlementReport;
import pl.tariffworkbench.io.report.SettlementTotals;
import pl.tariffworkbench.io.report.TextSettlementReport;
import pl.tariffworkbench.io.table.CsvOrXlsxTable;

/** Settles a case file, or a portfolio in CSV or XLSX. */
@Command(name = "calc", description = "${bundle:cli.calc.description}")
final class CalcCommand implements Callable<Integer> {

    @Parameters(paramLabel = "CASE", description = "${bundle:cli.calc.case}")
    Path file = Path.of("");

    @Option(names = "--explain", description = "${bundle:cli.calc.explain}")
    boolean explain;

    @Option(names = "--summary", description = "${bundle:cli.calc.summary}")
    boolean summary;

    @Option(names = "--json", description = "${bundle:cli.calc.json}")
    boolean json;

    @Option(names = "--xlsx", paramLabel = "FILE", description = "${bundle:cli.calc.xlsx}")
    @Nullable
    Path workbook;

    @Option(names = "--csv", paramLabel = "FILE", description = "${bundle:cli.calc.csv}")
    @Nullable
    Path csv;

    @CommandLine.Mixin
    QuotePdfCliOption pdf = new QuotePdfCliOption();

    @CommandLine.Mixin
    PortfolioCliOptions portfolioOptions = new PortfolioCliOptions();

    private final CommandContext context;

    CalcCommand(CommandContext context) {
        this.context = context;
    }

    @Override
    public Integer call() throws FileProblem {
        ExportTargetCheck.checkAll(
                file,
                Stream.of(workbook, csv, pdf.file).filter(Objects::nonNull).toList());
        boolean allWell = CsvOrXlsxTable.isTable(file) ? settlePortfolio() : settleCase();
        return allWell ? ExitStatus.ALL_WELL : ExitStatus.FINDINGS;
    }

    private boolean settleCase() throws FileProblem {
        Case document = CaseFile.read(file);
        Calculator calculator = context.calculatorFor(document);
        Optional<SettlementTotals> exported = export(document, calculator, calculator.settle(document));

        SettlementReport report = report(calculator);
        if (!summary) {
            return report.print(document, calculator.settle(document)).notAsExpected() == 0;
        }
        SettlementTotals tally = exported.orElseGet(() -> SettlementTotals.of(document, calculator));
        report.summary(tally);
        return tally.notAsExpected() == 0;
    }

    private boolean settlePortfolio() throws FileProblem {
        Portfolio portfolio = portfolioOptions.read(file, context);
        refuseIncompleteExport(portfolio);
        Case document = Case.EMPTY.withItems(portfolio.items());
        Calculator calculator = context.calculatorFor(document);
        Iterable<Settlement> settlements = () -> portfolio.rows().stream()
                .map(row -> portfolio.settle(row, calculator))
                .iterator();
        Optional<SettlementTotals> exported = export(document, calculator, settlements);

        SettlementReport report = report(calculator);
        SettlementTotals tally;
        if (summary) {
            // A refusal is reported with its row, which the workbook's pricing does not know.
            tally = exported.filter(totals -> totals.refused() == 0).orElseGet(() -> total(portfolio, calculator));
            report.summary(tally);
        } else {
            tally = report.print(document, settlements);
        }
        int unreadable = portfolio.unreadable().size();
        if (unreadable > 0) {
            context.err()
                    .println(context.texts()
                            .get(
                                    "cli.calc.unreadableRows",
                                    unreadable,
                                    portfolio.rows().size()));
        }
        return tally.notAsExpected() == 0
                && portfolio.columns(PortfolioColumnUse.Status.UNKNOWN).isEmpty();
    }

    /** A workbook or a PDF has no place for a row that is no item, and would pass for the whole portfolio without it. */
    private void refuseIncompleteExport(Portfolio portfolio) throws FileProblem {
        List<ImportRowProblem> unreadable = portfolio.unreadable();
        if (!unreadable.isEmpty() && (workbook != null || pdf.isGiven())) {
            unreadable.forEach(problem -> context.err().println(context.texts().of(problem.message())));
            throw new FileProblem(Message.of(
                            "cli.calc.incompleteExport",
                            unreadable.size(),
                            portfolio.rows().size()))
                    .in(file);
        }
    }

    /** The totals have no room for bad rows, so those go to the error stream. */
    private SettlementTotals total(Portfolio portfolio, Calculator calculator) {
        Vat vat = Case.EMPTY.vat();
        Map<Integer, Refusal> refusals = new ConcurrentSkipListMap<>();
        SettlementTotals tally = portfolio.rows().parallelStream()
                .map(row -> {
                    Settlement settlement = portfolio.settle(row, calculator);
                    if (settlement.outcome() instanceof Outcome.Refused refused && !settlement.isAsExpected()) {
                        refusals.put(row.number(), refused.refusal());
                    }
                    return SettlementTotals.of(vat, settlement);
                })
                .reduce(SettlementTotals.none(vat), SettlementTotals::plus);
        refusals.values()
                .forEach(refusal -> context.err().println(context.texts().cited(refusal.message(), refusal.clause())));
        return tally;
    }

    /**
     * Exports come first, so that a failed one leaves no output that looks like success. Gives the workbook's totals, if
     * there is one, which spares a summary from pricing again.
     */
    private Optional<SettlementTotals> export(Case document, Calculator calculator, Iterable<Settlement> settlements)
            throws FileProblem {
        document.noteOnOptions()
                .ifPresent(note -> context.err().println(context.texts().of(note)));
        Optional<SettlementTotals> totals = Optional.empty();
        if (workbook != null && OfferWorkbook.suits(document)) {
            new OfferWorkbook(
                            document,
                            QuotePdfCliOption.seller(context),
                            LocalDate.now(GasCalendar.POLAND),
                            calculator,
                            context.texts())
                    .write(workbook, Progress.IGNORED);
        } else if (workbook != null) {
            totals = Optional.of(CaseWorkbook.write(document, calculator, context.texts(), workbook, Progress.IGNORED));
        }
        if (csv != null) {
            new CaseCsv(calculator, context.texts())
                    .write(settlements, document.items().size(), csv, Progress.IGNORED);
        }
        pdf.export(document, calculator, context);
        return totals;
    }

    private SettlementReport report(Calculator calculator) {
        return json
                ? new JsonSettlementReport(context.out(), context.texts(), explain)
                : new TextSettlementReport(context.out(), context.texts(), calculator, explain);
    }
}

package pl.tariffworkbench.cli;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import pl.tariffworkbench.analysis.compare.ComparedPortfolio;
import pl.tariffworkbench.analysis.compare.InflationIndex;
import pl.tariffworkbench.analysis.compare.PortfolioComparisonResult;
import pl.tariffworkbench.domain.calendar.GasCalendar;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.io.examples.ExampleCustomers;
import pl.tariffworkbench.io.excel.compare.ComparisonWorkbook;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.memo.ComparisonMemo;
import pl.tariffworkbench.io.report.JsonComparisonReport;
import pl.tariffworkbench.io.report.TerminalComparisonReport;

/** {@code compare} compares two or more tariff versions, and reprices a case, a portfolio or made-up customers under each. */
@Command(description = "${bundle:compare.cli.description}")
final class CompareCommand implements Callable<Integer> {

    @Parameters(index = "0", paramLabel = "OLD", description = "${bundle:compare.cli.old}")
    private String before = "";

    @Parameters(index = "1", paramLabel = "NEW", description = "${bundle:compare.cli.new}")
    private String after = "";

    @Parameters(index = "2..*", arity = "0..*", paramLabel = "LATER", description = "${bundle:compare.cli.later}")
    private List<String> later = new ArrayList<>();

    @Option(names = "--case", paramLabel = "FILE", description = "${bundle:compare.cli.case}")
    private @Nullable Path caseFile;

    @Option(names = "--json", description = "${bundle:cli.calc.json}")
    private boolean json;

    @Option(names = "--xlsx", paramLabel = "FILE", description = "${bundle:compare.cli.xlsx}")
    private @Nullable Path workbook;

    @Option(names = "--docx", paramLabel = "FILE", description = "${bundle:compare.cli.docx}")
    private @Nullable Path memo;

    @Option(
            names = "--price-index",
            paramLabel = "LEVEL",
            split = ";",
            description = "${bundle:compare.cli.priceIndex}")
    private List<String> priceLevels = new ArrayList<>();

    @Mixin
    private RepricingMappingCliOptions mappingOptions = new RepricingMappingCliOptions();

    @Mixin
    private PortfolioCliOptions portfolioOptions = new PortfolioCliOptions();

    private final CommandContext context;

    CompareCommand(CommandContext context) {
        this.context = context;
    }

    @Override
    public Integer call() throws FileProblem {
        List<String> names =
                Stream.concat(Stream.of(before, after), later.stream()).toList();
        List<Path> versionFiles = context.readVersionFiles(names);
        InflationIndex prices = priceIndex(names.size());
        ExportTargetCheck.checkAll(
                caseFile == null ? versionFiles : Lists.plus(versionFiles, caseFile), workbook, memo);
        Case document = caseFile == null ? Case.EMPTY : CaseArgumentReader.read(caseFile, portfolioOptions, context);
        Calculator calculator = context.calculatorFor(document);
        List<TariffVersion> versions = versions(names, calculator.library());
        ComparedPortfolio items = caseFile == null
                ? ExampleCustomers.under(versions.get(0), calculator)
                : CaseArgumentReader.itemsOf(document, caseFile);
        ComparedPortfolio mapped = items.withMapping(mappingOptions.read(document, versions, calculator.library()));
        report(PortfolioComparisonResult.of(versions, mapped, calculator, Progress.IGNORED), prices);
        return ExitStatus.SUCCESS;
    }

    private InflationIndex priceIndex(int versions) throws FileProblem {
        if (!priceLevels.isEmpty() && priceLevels.size() != versions) {
            throw new FileProblem(Message.of("compare.cli.priceLevels", priceLevels.size(), versions));
        }
        List<BigDecimal> levels = new ArrayList<>();
        for (String level : priceLevels) {
            levels.add(OptionValueParser.number("--price-index", level, InflationIndex.LEVEL));
        }
        return new InflationIndex(levels);
    }

    private List<TariffVersion> versions(List<String> names, TariffLibrary library) throws FileProblem {
        TariffVersion first = context.version(names.get(0), library);
        List<TariffVersion> versions = new ArrayList<>();
        for (String name : names) {
            TariffVersion version = context.version(name, library);
            if (version.family() != first.family()) {
                throw new FileProblem(Message.of(
                        "compare.cli.otherFamily",
                        first.name(),
                        first.family().label(),
                        version.name(),
                        version.family().label()));
            }
            versions.add(version);
        }
        return versions;
    }

    private void report(PortfolioComparisonResult result, InflationIndex prices) throws FileProblem {
        // The exports come first, so that a failed one leaves no output that looks like success.
        if (workbook != null) {
            ComparisonWorkbook.write(result, prices, context.texts(), workbook, Progress.IGNORED);
        }
        if (memo != null) {
            ComparisonMemo.write(result, prices, LocalDate.now(GasCalendar.POLAND), context.texts(), memo);
        }
        if (json) {
            context.printJson(new JsonComparisonReport(context.texts()).write(result, prices));
        } else {
            new TerminalComparisonReport(context.out(), context.texts()).print(result, prices);
        }
    }
}

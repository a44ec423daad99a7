package pl.tariffworkbench.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.value.LenientNameMatcher;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.cells.HeadedTable;
import pl.tariffworkbench.io.cells.ImportAnswers;
import pl.tariffworkbench.io.cells.ImportQuestion;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.portfolio.KnownPortfolioHeadings;
import pl.tariffworkbench.io.portfolio.ManualPortfolioColumnMapping;
import pl.tariffworkbench.io.portfolio.Portfolio;
import pl.tariffworkbench.io.portfolio.PortfolioColumnUse;
import pl.tariffworkbench.io.portfolio.PortfolioReader;
import pl.tariffworkbench.io.table.CsvOrXlsxTable;

/** The options that say how to read a portfolio. No remembered mapping is used, so a script always does the same. */
final class PortfolioCliOptions {

    @Option(names = "--sheet", paramLabel = "NAME", description = "${bundle:cli.calc.sheet}")
    private @Nullable String sheet;

    @Option(names = "--rule", paramLabel = "ID", description = "${bundle:cli.calc.rule}")
    private String rule = "";

    @Option(names = "--column", paramLabel = "HEADING=FIELD", description = "${bundle:cli.calc.column}")
    private Map<String, String> columns = new LinkedHashMap<>();

    @Option(names = "--ignore", paramLabel = "HEADING", description = "${bundle:cli.calc.ignore}")
    private List<String> ignored = new ArrayList<>();

    @Option(names = "--decimal", paramLabel = "comma|dot", description = "${bundle:cli.calc.decimal}")
    private @Nullable String decimalMark;

    @Option(names = "--dates", paramLabel = "dmy|mdy", description = "${bundle:cli.calc.dates}")
    private @Nullable String dayOrder;

    /** Reads the portfolio, and says on the error stream what it skipped, inferred or did not understand. */
    Portfolio read(Path file, CommandContext context) throws FileProblem {
        ImportAnswers answers = OptionValueParser.formatAnswers(decimalMark, dayOrder);

        // The rules and their headings load on the second core while the first reads the file.
        CompletableFuture<KnownPortfolioHeadings> loading = CompletableFuture.supplyAsync(
                () -> new KnownPortfolioHeadings(context.calculator().rules()));
        CsvOrXlsxTable source;
        KnownPortfolioHeadings knownHeadings;
        try {
            source = CsvOrXlsxTable.read(file, sheet, table -> loading.join().suits(table), Progress.IGNORED);
        } finally {
            knownHeadings = loading.join();
        }

        Calculator calculator = context.calculator();
        if (!rule.isEmpty() && knownHeadings.rule(rule).isEmpty()) {
            Message advice = LenientNameMatcher.advice(rule, calculator.rules().ids());
            throw new FileProblem(Message.of("core.rule.unknown", rule, advice));
        }

        try {
            if (sheet == null && source.suitable().size() > 1) {
                throw new FileProblem(Message.of("cli.calc.whichSheet", source.suitable()));
            }
            HeadedTable table = knownHeadings.headed(source.table());
            Portfolio portfolio = new PortfolioReader(calculator, knownHeadings)
                    .read(table, mapping(table), answers, Progress.IGNORED);
            checkUsable(portfolio, table);
            warnAbout(source, portfolio, answers, context);
            return portfolio;
        } catch (FileProblem problem) {
            throw problem.in(file);
        }
    }

    private ManualPortfolioColumnMapping mapping(HeadedTable table) throws FileProblem {
        ManualPortfolioColumnMapping mapping = ManualPortfolioColumnMapping.NONE.withRule(rule);
        for (Map.Entry<String, String> column : columns.entrySet()) {
            mapping = mapping.with(OptionValueParser.column(column.getKey(), table), column.getValue());
        }
        for (String heading : ignored) {
            mapping = mapping.with(OptionValueParser.column(heading, table), ManualPortfolioColumnMapping.IGNORE);
        }
        return mapping;
    }

    private static void checkUsable(Portfolio portfolio, HeadedTable table) throws FileProblem {
        if (!portfolio.namesRules() && portfolio.defaultRule().isEmpty()) {
            Value headings = Value.of(String.join(", ", table.header().texts()));
            throw new FileProblem(Message.of(
                    "cli.calc.noPortfolio", String.valueOf(table.header().number()), headings));
        }
        if (portfolio.rows().isEmpty()) {
            throw new FileProblem(Message.of("import.noRows"));
        }
    }

    private void warnAbout(CsvOrXlsxTable source, Portfolio portfolio, ImportAnswers answers, CommandContext context) {
        if (sheet == null && source.sheets().size() > 1) {
            context.warn("cli.calc.oneSheet", source.sheet(), source.sheets());
        }
        portfolio.notes().forEach(context::warn);
        portfolio
                .columns(PortfolioColumnUse.Status.UNKNOWN)
                .forEach(column -> context.warn("cli.calc.unknownColumn", Value.of(column.heading())));
        if (portfolio.questions().contains(ImportQuestion.DECIMAL_MARK) && !answers.has(ImportQuestion.DECIMAL_MARK)) {
            context.warn("cli.calc.useDecimal");
        }
        if (portfolio.questions().contains(ImportQuestion.DAY_ORDER) && !answers.has(ImportQuestion.DAY_ORDER)) {
            context.warn("cli.calc.useDates");
        }
    }
}

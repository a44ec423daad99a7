package pl.tariffworkbench.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import pl.tariffworkbench.analysis.compare.ComparedPortfolio;
import pl.tariffworkbench.analysis.goalseek.RevenueGoal;
import pl.tariffworkbench.analysis.goalseek.RevenueGoalSeek;
import pl.tariffworkbench.analysis.goalseek.RevenueGoalSeekResult;
import pl.tariffworkbench.analysis.repricing.RateFigureClassifier;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.tariff.TariffWriter;

/** {@code goal-seek} finds the rates that earn a revenue from a case, and writes them as a draft version. */
@Command(description = "${bundle:goal.cli.description}")
final class RevenueGoalSeekCommand implements Callable<Integer> {
    @Parameters(paramLabel = "VERSION", description = "${bundle:goal.cli.version}")
    private String version = "";

    @Option(names = "--case", required = true, paramLabel = "FILE", description = "${bundle:goal.cli.case}")
    private Path caseFile = Path.of("");

    @Option(names = "--revenue", required = true, paramLabel = "AMOUNT", description = "${bundle:goal.cli.revenue}")
    private String revenue = "";

    @Option(names = "--out", required = true, paramLabel = "FILE", description = "${bundle:goal.cli.out}")
    private Path draftFile = Path.of("");

    @Option(names = "--move", paramLabel = "COLUMN", description = "${bundle:goal.cli.move}")
    private List<String> columns = new ArrayList<>();

    @Option(names = "--group", paramLabel = "GROUP", description = "${bundle:goal.cli.group}")
    private List<String> groups = new ArrayList<>();

    @Option(names = "--cap", paramLabel = "PERCENT", description = "${bundle:goal.cli.cap}")
    private @Nullable String cap;

    @Option(names = "--fixed-share", paramLabel = "PERCENT", description = "${bundle:goal.cli.fixedShare}")
    private @Nullable String fixedShare;

    @Option(names = "--id", paramLabel = "ID", description = "${bundle:goal.cli.id}")
    private String id = "";

    @Option(names = "--json", description = "${bundle:cli.calc.json}")
    private boolean json;

    @Mixin
    private PortfolioCliOptions portfolioOptions = new PortfolioCliOptions();

    @Mixin
    private RepricingMappingCliOptions mappingOptions = new RepricingMappingCliOptions();

    private final CommandContext context;

    RevenueGoalSeekCommand(CommandContext context) {
        this.context = context;
    }

    @Override
    public Integer call() throws FileProblem {
        List<Path> versionFiles = context.readVersionFiles(List.of(version));
        Case document = CaseArgumentReader.read(caseFile, portfolioOptions, context);
        Calculator calculator = context.calculatorFor(document);
        TariffVersion base = context.version(version, calculator.library());
        RevenueGoal goal = goalFor(base);
        TariffVersion draft = draftOf(base, goal, calculator.library());
        ExportTargetCheck.checkAll(Lists.plus(versionFiles, caseFile), draftFile);

        ComparedPortfolio items = CaseArgumentReader.itemsOf(document, caseFile)
                .withMapping(mappingOptions.read(document, List.of(base), calculator.library()));
        RevenueGoalSeekResult result = RevenueGoalSeek.solve(base, draft, goal, items, calculator, Progress.IGNORED);
        if (result.solution().isPresent()) {
            TariffWriter.write(result.solution().get().draft(), draftFile);
        }
        RevenueGoalSeekCliReport report = new RevenueGoalSeekCliReport(result, context.texts());
        if (json) {
            context.printJson(report.toJson());
        } else {
            report.print(context.out());
        }
        return ExitStatus.of(result.solution().isPresent() && result.obstacles().isEmpty());
    }

    private RevenueGoal goalFor(TariffVersion base) throws FileProblem {
        List<TariffCellAddress> rates = RateFigureClassifier.of(base);
        Set<TariffCellAddress> movable = new HashSet<>(rates);
        movable.retainAll(chosen("--move", columns, rates, TariffCellAddress::column));
        movable.retainAll(chosen("--group", groups, rates, TariffCellAddress::row));
        return new RevenueGoal(
                OptionValueParser.number("--revenue", revenue, RevenueGoal.REVENUE),
                movable,
                cap == null ? null : OptionValueParser.number("--cap", cap, RevenueGoal.CAP),
                fixedShare == null
                        ? null
                        : OptionValueParser.number("--fixed-share", fixedShare, RevenueGoal.FIXED_SHARE));
    }

    /** The rates whose column or group is among the names; all of them if no name is given. */
    private static List<TariffCellAddress> chosen(
            String option, List<String> names, List<TariffCellAddress> rates, Function<TariffCellAddress, String> part)
            throws FileProblem {
        List<String> known = rates.stream().map(part).distinct().toList();
        Set<String> wanted = new HashSet<>();
        for (String name : names) {
            wanted.add(OptionValueParser.name(option, name, known));
        }
        return rates.stream()
                .filter(rate -> names.isEmpty() || wanted.contains(part.apply(rate)))
                .toList();
    }

    private TariffVersion draftOf(TariffVersion base, RevenueGoal goal, TariffLibrary library) throws FileProblem {
        String draftId = id.isBlank() ? base.id() + "-goal" : id.strip();
        if (library.isShipped(draftId) || draftId.equalsIgnoreCase(base.id())) {
            throw new FileProblem(Message.of("goal.cli.idTaken", Value.of(draftId)));
        }
        return base.copy(draftId, context.texts().of(goal.draftName(base)));
    }
}

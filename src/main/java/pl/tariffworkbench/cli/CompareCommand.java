package pl.tariffworkbench.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import pl.tariffworkbench.analysis.compare.ComparedItems;
import pl.tariffworkbench.analysis.compare.Comparison;
import pl.tariffworkbench.analysis.compare.Impact;
import pl.tariffworkbench.analysis.compare.Repricing;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.io.examples.ExampleCustomers;
import pl.tariffworkbench.io.excel.compare.ComparisonWorkbook;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.report.ComparisonJson;
import pl.tariffworkbench.io.report.ComparisonText;

/** Compares two tariff versions, and reprices a case or the typical customers under both. */
@Command(name = "compare", description = "${bundle:compare.cli.description}")
final class CompareCommand implements Callable<Integer> {

    @Parameters(index = "0", paramLabel = "OLD", description = "${bundle:compare.cli.old}")
    String before = "";

    @Parameters(index = "1", paramLabel = "NEW", description = "${bundle:compare.cli.new}")
    String after = "";

    @Option(names = "--case", paramLabel = "FILE", description = "${bundle:compare.cli.case}")
    @Nullable
    Path caseFile;

    @Option(names = "--json", description = "${bundle:cli.calc.json}")
    boolean json;

    @Option(names = "--xlsx", paramLabel = "FILE", description = "${bundle:compare.cli.xlsx}")
    @Nullable
    Path workbook;

    @CommandLine.Mixin
    PortfolioOptions portfolioOptions = new PortfolioOptions();

    private final Session session;
    private final Map<String, TariffVersion> fromFiles = new HashMap<>();

    CompareCommand(Session session) {
        this.session = session;
    }

    @Override
    public Integer call() throws FileProblem {
        // Before the library is loaded, which would set a damaged file of the user's folder aside.
        for (String name : List.of(before, after)) {
            if (new File(name).isFile()) {
                fromFiles.put(name, session.version(name));
            }
        }
        if (caseFile == null) {
            Calculator calculator = session.calculator();
            Comparison comparison = comparison(calculator.library());
            return report(comparison, ExampleCustomers.under(comparison.before()), calculator);
        }
        Case document = CaseInput.read(caseFile, portfolioOptions, session);
        Calculator calculator = session.calculatorFor(document);
        return report(comparison(calculator.library()), CaseInput.itemsOf(document, caseFile), calculator);
    }

    private Comparison comparison(TariffLibrary library) throws FileProblem {
        TariffVersion old = version(before, library);
        TariffVersion current = version(after, library);
        if (old.family() != current.family()) {
            throw new FileProblem(Message.of(
                    "compare.cli.otherFamily",
                    old.name(),
                    old.family().label(),
                    current.name(),
                    current.family().label()));
        }
        return new Comparison(old, current);
    }

    /** The library is the case's, which may carry versions that the user does not have. */
    private TariffVersion version(String idOrFile, TariffLibrary library) throws FileProblem {
        Optional<TariffVersion> known =
                Optional.ofNullable(fromFiles.get(idOrFile)).or(() -> library.find(idOrFile));
        return known.isPresent() ? known.get() : session.version(idOrFile);
    }

    private int report(Comparison comparison, ComparedItems compared, Calculator calculator) throws FileProblem {
        Impact impact = Repricing.of(compared, comparison, calculator, Progress.IGNORED);
        // The export comes first, so that a failed one leaves no output that looks like success.
        if (workbook != null) {
            for (String source : fromFiles.keySet()) {
                ExportTarget.otherThan(Path.of(source), workbook);
            }
            if (caseFile != null) {
                ExportTarget.otherThan(caseFile, workbook);
            }
            ComparisonWorkbook.write(comparison, impact, calculator, session.texts(), workbook, Progress.IGNORED);
        }
        if (json) {
            session.out().print(new ComparisonJson(session.texts()).write(comparison, impact));
        } else {
            new ComparisonText(session.out(), session.texts()).print(comparison, impact);
        }
        return ExitStatus.ALL_WELL;
    }
}

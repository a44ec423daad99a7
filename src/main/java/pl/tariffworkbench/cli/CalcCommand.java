package pl.tariffworkbench.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.io.cases.CaseFile;
import pl.tariffworkbench.io.excel.CaseWorkbook;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.report.JsonReport;
import pl.tariffworkbench.io.report.Report;
import pl.tariffworkbench.io.report.Statement;
import pl.tariffworkbench.io.report.Tally;

/** Settles a case file. */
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

    @CommandLine.Mixin
    PdfOption pdf = new PdfOption();

    private final Session session;

    CalcCommand(Session session) {
        this.session = session;
    }

    @Override
    public Integer call() throws FileProblem {
        Case document = CaseFile.read(file);
        Calculator calculator = session.calculatorFor(document);

        // Exports come first, so that a failed one leaves no output that looks like success.
        if (workbook != null) {
            CaseWorkbook.write(
                    document, calculator, session.texts(), ExportTarget.otherThan(file, workbook), Progress.IGNORED);
        }
        pdf.export(document, calculator, session, file);
        return print(document, calculator).notAsExpected() == 0 ? ExitStatus.ALL_WELL : ExitStatus.FINDINGS;
    }

    private Tally print(Case document, Calculator calculator) {
        Report report = json
                ? new JsonReport(session.out(), session.texts(), explain)
                : new Statement(session.out(), session.texts(), calculator, explain);
        if (!summary) {
            return report.print(document, calculator);
        }
        Tally tally = Tally.of(document, calculator);
        report.summary(tally);
        return tally;
    }
}

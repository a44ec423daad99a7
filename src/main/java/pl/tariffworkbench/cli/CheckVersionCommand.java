package pl.tariffworkbench.cli;

import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import pl.tariffworkbench.analysis.checks.TariffCheckFinding;
import pl.tariffworkbench.analysis.checks.TariffChecks;
import pl.tariffworkbench.domain.tariff.FigureProvenance;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.json.JsonBuilder;
import pl.tariffworkbench.text.Texts;

/** {@code check} checks a tariff version, given by its id or as a file. */
@Command(description = "${bundle:check.cli.description}")
final class CheckVersionCommand implements Callable<Integer> {

    @Parameters(paramLabel = "TARIFF", description = "${bundle:check.cli.tariff}")
    private String tariff = "";

    @Option(names = "--json", description = "${bundle:check.cli.json}")
    private boolean json;

    private final CommandContext context;

    CheckVersionCommand(CommandContext context) {
        this.context = context;
    }

    @Override
    public Integer call() throws FileProblem {
        TariffVersion version = context.version(tariff);
        List<TariffCheckFinding> findings =
                TariffChecks.run(version, context.calculator().library());
        if (json) {
            context.printJson(toJson(version, findings));
        } else {
            print(version, findings);
        }
        return ExitStatus.of(findings.isEmpty());
    }

    private void print(TariffVersion version, List<TariffCheckFinding> findings) {
        Texts texts = context.texts();
        context.println(findings.isEmpty() ? "check.cli.clean" : "check.cli.found", version.name(), findings.size());
        findings.forEach(finding -> context.out().println("- " + texts.of(finding.describe(version))));
        if (!TariffChecks.toFillIn(version).isEmpty()) {
            context.println(
                    "check.cli.toFillIn",
                    count(version, FigureProvenance.UNKNOWN),
                    count(version, FigureProvenance.ASSUMED));
        }
    }

    private Value toJson(TariffVersion version, List<TariffCheckFinding> findings) {
        return new JsonBuilder()
                .put("tariff", version.id())
                .putList("findings", findings, finding -> toJson(finding, version))
                .putList("toFillIn", TariffChecks.toFillIn(version), address -> toJson(address, version))
                .build();
    }

    private Value toJson(TariffCheckFinding finding, TariffVersion version) {
        return place(finding.cell())
                .put("check", finding.check())
                .put("message", context.texts().of(finding.describe(version)))
                .build();
    }

    private static Value toJson(TariffCellAddress toFillIn, TariffVersion version) {
        return place(toFillIn)
                .put("provenance", provenanceAt(toFillIn, version))
                .build();
    }

    private static JsonBuilder place(@Nullable TariffCellAddress cell) {
        return cell == null
                ? new JsonBuilder()
                : new JsonBuilder()
                        .put("table", cell.table())
                        .put("row", cell.row())
                        .putUnlessEmpty("column", cell.column());
    }

    private static int count(TariffVersion version, FigureProvenance provenance) {
        return Lists.count(version.addresses(), address -> provenanceAt(address, version) == provenance);
    }

    private static FigureProvenance provenanceAt(TariffCellAddress address, TariffVersion version) {
        return version.cell(address).orElseThrow().provenance();
    }
}

package pl.tariffworkbench.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import pl.tariffworkbench.domain.calendar.GasCalendar;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.io.cells.ImportAnswers;
import pl.tariffworkbench.io.cells.ImportRowProblem;
import pl.tariffworkbench.io.examples.ExampleItems;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.series.SeriesImportState;
import pl.tariffworkbench.io.series.SeriesReadRequest;
import pl.tariffworkbench.io.series.item.SeriesFillableRule;
import pl.tariffworkbench.io.series.layout.SeriesTable;
import pl.tariffworkbench.io.table.CsvOrXlsxTable;

/** {@code series} reads a meter file, and prints its total or the questions that it leaves open. */
@Command(description = "${bundle:series.cli.description}")
final class MeterSeriesSummaryCommand implements Callable<Integer> {

    @Parameters(paramLabel = "FILE", description = "${bundle:series.cli.file}")
    private Path file = Path.of("");

    @Option(names = "--json", description = "${bundle:cli.calc.json}")
    private boolean json;

    @Option(names = "--sheet", paramLabel = "NAME", description = "${bundle:series.cli.sheet}")
    private @Nullable String sheet;

    @Option(names = "--tariff", paramLabel = "TARIFF", description = "${bundle:series.cli.tariff}")
    private @Nullable String tariff;

    @Mixin
    private MeterSeriesCliOptions options = new MeterSeriesCliOptions();

    private final CommandContext context;

    MeterSeriesSummaryCommand(CommandContext context) {
        this.context = context;
    }

    @Override
    public Integer call() throws FileProblem {
        ImportAnswers answers = options.answers();
        CsvOrXlsxTable source = CsvOrXlsxTable.read(file, sheet, SeriesTable::suits, Progress.IGNORED);
        SeriesTable table = SeriesTable.of(source.table());
        SeriesImportState series = new SeriesImportState(
                new SeriesReadRequest(table, options.columnsIn(table), answers, calendar()), Progress.IGNORED);
        if (!series.hasDatedRows()) {
            Message cause = table.problems().stream()
                    .map(ImportRowProblem::message)
                    .findFirst()
                    .orElse(Message.of(
                            "series.cli.noSeries", table.label(series.columns().date())));
            throw new FileProblem(cause).in(file);
        }

        MeterSeriesCliReport report = MeterSeriesCliReport.of(series, source, sheet != null);
        if (json) {
            context.printJson(report.toJson(context.texts()));
        } else {
            report.print(context.out(), context.texts());
        }
        return ExitStatus.of(report.isClean());
    }

    /** The hour at which a gas day begins is a tariff figure. By default it is that of distribution. */
    private GasCalendar calendar() throws FileProblem {
        if (tariff != null) {
            return SeriesFillableRule.calendarOf(context.version(tariff));
        }
        SeriesFillableRule firstRule =
                SeriesFillableRule.all(context.calculator().rules()).get(0);
        return SeriesFillableRule.calendarOf(firstRule.versionFor(
                ExampleItems.of(firstRule.rule(), ""), context.calculator().library()));
    }
}

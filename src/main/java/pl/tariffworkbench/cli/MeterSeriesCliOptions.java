package pl.tariffworkbench.cli;

import static pl.tariffworkbench.cli.ImportArgumentParser.with;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import pl.tariffworkbench.io.cells.ImportAnswers;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.series.SeriesQuestions;
import pl.tariffworkbench.io.series.layout.SeriesColumns;
import pl.tariffworkbench.io.series.layout.SeriesTable;
import pl.tariffworkbench.io.series.layout.SeriesUnit;

/** The answers to every question that a meter file can raise. Nothing is remembered, so a script always does the same. */
final class MeterSeriesCliOptions {

    @Option(names = "--value", paramLabel = "COLUMN", description = "${bundle:series.cli.value}")
    @Nullable
    String value;

    @Option(names = "--date", paramLabel = "COLUMN", description = "${bundle:series.cli.date}")
    @Nullable
    String date;

    @Option(names = "--hour", paramLabel = "COLUMN|none", description = "${bundle:series.cli.hour}")
    @Nullable
    String hour;

    @Option(names = "--end", paramLabel = "COLUMN|none", description = "${bundle:series.cli.end}")
    @Nullable
    String end;

    @Option(names = "--filter", paramLabel = "COLUMN=TEXT", description = "${bundle:series.cli.filter}")
    Map<String, String> filters = new LinkedHashMap<>();

    @Option(names = "--unit", paramLabel = "UNIT", description = "${bundle:series.ask.unit}")
    @Nullable
    String unit;

    @Option(names = "--kind", paramLabel = "amount|index|running-total", description = "${bundle:series.ask.kind}")
    @Nullable
    String kind;

    @Option(names = "--multiplier", paramLabel = "apply|ignore", description = "${bundle:series.ask.multiplier}")
    @Nullable
    String multiplier;

    @Option(
            names = "--span",
            paramLabel = "day|month|since-previous|until-next",
            description = "${bundle:series.ask.span}")
    @Nullable
    String span;

    @Option(
            names = "--marking",
            paramLabel = "beginning|ending|gas-day-hour",
            description = "${bundle:series.ask.marking}")
    @Nullable
    String marking;

    @Option(names = "--clock", paramLabel = "official|winter|utc", description = "${bundle:series.ask.clock}")
    @Nullable
    String clock;

    @Option(names = "--duplicates", paramLabel = "first|last|sum", description = "${bundle:series.ask.duplicates}")
    @Nullable
    String duplicates;

    @Option(names = "--restart", paramLabel = "skip|from-zero|rollover", description = "${bundle:series.ask.restart}")
    @Nullable
    String restart;

    @Option(names = "--subtotals", paramLabel = "skip|keep", description = "${bundle:series.ask.subtotals}")
    @Nullable
    String subtotals;

    @Option(names = "--negatives", paramLabel = "skip|keep", description = "${bundle:series.ask.negatives}")
    @Nullable
    String negatives;

    @Option(names = "--outliers", paramLabel = "skip|keep", description = "${bundle:series.ask.outliers}")
    @Nullable
    String outliers;

    @Option(names = "--decimal", paramLabel = "comma|dot", description = "${bundle:series.ask.decimal}")
    @Nullable
    String decimalMark;

    @Option(names = "--dates", paramLabel = "dmy|mdy", description = "${bundle:series.ask.dates}")
    @Nullable
    String dayOrder;

    SeriesColumns columnsIn(SeriesTable table) throws FileProblem {
        SeriesColumns guessed = table.guessColumns();
        SeriesColumns columns = new SeriesColumns(
                date == null ? guessed.date() : ImportArgumentParser.column(date, table.table()),
                optionalColumn(hour, guessed.hour(), table),
                optionalColumn(end, guessed.end(), table),
                valueColumn(guessed.value(), table),
                Map.of());
        for (Map.Entry<String, String> filter : filters.entrySet()) {
            int column = ImportArgumentParser.column(filter.getKey(), table.table());
            if (table.table().rows().stream()
                    .noneMatch(row -> SeriesColumns.keeps(Map.entry(column, filter.getValue()), row))) {
                List<String> texts = SeriesTable.textsIn(column, table.table().rows().stream());
                throw ImportArgumentParser.notOffered("--filter " + filter.getKey(), filter.getValue(), texts);
            }
            columns = columns.withFilter(column, filter.getValue());
        }
        return columns;
    }

    ImportAnswers answers() throws FileProblem {
        ImportAnswers answers = ImportArgumentParser.formatAnswers(decimalMark, dayOrder);
        answers = with(answers, SeriesQuestions.UNIT, unitCode());
        answers = with(answers, SeriesQuestions.KIND, kind);
        answers = with(answers, SeriesQuestions.MULTIPLIER, multiplier);
        answers = with(answers, SeriesQuestions.SPAN, span);
        answers = with(answers, SeriesQuestions.MARKING, marking);
        answers = with(answers, SeriesQuestions.CLOCK, clock);
        answers = with(answers, SeriesQuestions.SUBTOTALS, subtotals);
        answers = with(answers, SeriesQuestions.DUPLICATES, duplicates);
        answers = with(answers, SeriesQuestions.RESTART, restart);
        answers = with(answers, SeriesQuestions.NEGATIVES, negatives);
        return with(answers, SeriesQuestions.OUTLIERS, outliers);
    }

    private int valueColumn(int guessed, SeriesTable table) throws FileProblem {
        if (value == null) {
            return guessed;
        }
        return value.equals(SeriesColumns.ALL) ? SeriesColumns.SUM : ImportArgumentParser.column(value, table.table());
    }

    /** A unit may also be given by its symbol, such as m³/h. */
    private @Nullable String unitCode() {
        return unit == null
                ? null
                : SeriesUnit.written(unit, false).map(SeriesUnit::code).orElse(unit);
    }

    private static int optionalColumn(@Nullable String given, int guessed, SeriesTable table) throws FileProblem {
        if (given == null) {
            return guessed;
        }
        return given.equalsIgnoreCase("none") ? SeriesColumns.NONE : ImportArgumentParser.column(given, table.table());
    }
}

package pl.tariffworkbench.cli;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.io.cells.ImportAnswers;
import pl.tariffworkbench.io.cells.ImportQuestion;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.series.SeriesQuestions;
import pl.tariffworkbench.io.series.layout.SeriesColumns;
import pl.tariffworkbench.io.series.layout.SeriesTable;
import pl.tariffworkbench.io.series.layout.SeriesUnit;

/**
 * The options of {@code series} that answer a meter file's questions. No saved answer is used, so a script always does
 * the same.
 */
final class MeterSeriesCliOptions {

    @Option(names = "--value", paramLabel = "COLUMN", description = "${bundle:series.cli.value}")
    private @Nullable String value;

    @Option(names = "--date", paramLabel = "COLUMN", description = "${bundle:series.cli.date}")
    private @Nullable String date;

    @Option(names = "--hour", paramLabel = "COLUMN|none", description = "${bundle:series.cli.hour}")
    private @Nullable String hour;

    @Option(names = "--end", paramLabel = "COLUMN|none", description = "${bundle:series.cli.end}")
    private @Nullable String end;

    @Option(names = "--filter", paramLabel = "COLUMN=TEXT", description = "${bundle:series.cli.filter}")
    private Map<String, String> filters = new LinkedHashMap<>();

    /** For each question, the option that answers it. */
    private final Map<ImportQuestion<?>, OptionSpec> answerOptions = new HashMap<>();

    /** Picocli calls this after it has read the options above. The help lists them in this order. */
    @Spec
    void addAnswerOptions(CommandSpec spec) {
        List<ImportQuestion<?>> questions = List.of(
                SeriesQuestions.UNIT,
                SeriesQuestions.KIND,
                SeriesQuestions.MULTIPLIER,
                SeriesQuestions.SPAN,
                SeriesQuestions.MARKING,
                SeriesQuestions.CLOCK,
                SeriesQuestions.DUPLICATES,
                SeriesQuestions.RESTART,
                SeriesQuestions.SUBTOTALS,
                SeriesQuestions.NEGATIVES,
                SeriesQuestions.OUTLIERS,
                ImportQuestion.DECIMAL_MARK,
                ImportQuestion.DAY_ORDER);
        for (ImportQuestion<?> question : questions) {
            String choices = String.join("|", CodedEnum.codes(question.type()));
            OptionSpec option = OptionSpec.builder("--" + question.code())
                    .type(String.class)
                    .paramLabel(question.equals(SeriesQuestions.UNIT) ? "UNIT" : choices)
                    .description("${bundle:" + question.wording().key() + "}")
                    .build();
            spec.addOption(option);
            answerOptions.put(question, option);
        }
    }

    SeriesColumns columnsIn(SeriesTable table) throws FileProblem {
        SeriesColumns guessed = table.guessColumns();
        SeriesColumns columns = new SeriesColumns(
                date == null ? guessed.date() : OptionValueParser.column(date, table.table()),
                optionalColumn(hour, guessed.hour(), table),
                optionalColumn(end, guessed.end(), table),
                valueColumn(guessed.value(), table),
                Map.of());
        for (Map.Entry<String, String> filter : filters.entrySet()) {
            int column = OptionValueParser.column(filter.getKey(), table.table());
            if (table.table().rows().stream()
                    .noneMatch(row -> SeriesColumns.keeps(Map.entry(column, filter.getValue()), row))) {
                List<String> texts = SeriesTable.textsIn(column, table.table().rows().stream());
                throw OptionValueParser.notOffered("--filter " + filter.getKey(), filter.getValue(), texts);
            }
            columns = columns.withFilter(column, filter.getValue());
        }
        return columns;
    }

    ImportAnswers answers() throws FileProblem {
        ImportAnswers answers = OptionValueParser.formatAnswers(
                answerTo(ImportQuestion.DECIMAL_MARK), answerTo(ImportQuestion.DAY_ORDER));
        for (ImportQuestion<?> question : SeriesQuestions.ALL) {
            answers = OptionValueParser.withAnswer(answers, question, answerTo(question));
        }
        return answers;
    }

    private int valueColumn(int guessed, SeriesTable table) throws FileProblem {
        if (value == null) {
            return guessed;
        }
        return value.equals(SeriesColumns.ALL) ? SeriesColumns.SUM : OptionValueParser.column(value, table.table());
    }

    /**
     * The code given for a question; null if its option was left out. A unit may also be given by its symbol, such as
     * m³/h.
     */
    private @Nullable String answerTo(ImportQuestion<?> question) {
        String given = requireNonNull(answerOptions.get(question)).getValue();
        return given != null && question.equals(SeriesQuestions.UNIT)
                ? SeriesUnit.written(given, false).map(SeriesUnit::code).orElse(given)
                : given;
    }

    private static int optionalColumn(@Nullable String given, int guessed, SeriesTable table) throws FileProblem {
        if (given == null) {
            return guessed;
        }
        return given.equalsIgnoreCase("none") ? SeriesColumns.NONE : OptionValueParser.column(given, table.table());
    }
}

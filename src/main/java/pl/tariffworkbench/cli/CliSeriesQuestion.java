package pl.tariffworkbench.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.io.cells.HeadingAndUnitNormalizer;
import pl.tariffworkbench.io.cells.ImportQuestion;
import pl.tariffworkbench.io.series.SeriesImportState;
import pl.tariffworkbench.io.series.SeriesQuestionWithAnswer;
import pl.tariffworkbench.io.series.layout.SeriesColumns;
import pl.tariffworkbench.io.series.layout.SeriesTable;
import pl.tariffworkbench.io.series.layout.ValueColumnChoice;
import pl.tariffworkbench.io.table.RawTable;

/**
 * An open question about a meter file, as the command line lists it.
 *
 * @param id the name of the option that answers it
 * @param choices what that option can be given
 */
record CliSeriesQuestion(String id, Message message, List<Choice> choices) {

    /** One possible answer. {@code value} is the text to type after the option. */
    record Choice(String value, Phrase label) {

        static Choice of(String text) {
            return new Choice(text, BilingualText.verbatim(text));
        }
    }

    static CliSeriesQuestion ofSheets(List<String> sheets) {
        return new CliSeriesQuestion(
                "sheet",
                Message.of("series.ask.sheet"),
                sheets.stream().map(Choice::of).toList());
    }

    static List<CliSeriesQuestion> in(SeriesImportState series) {
        List<CliSeriesQuestion> questions = new ArrayList<>();
        if (series.valueColumn().isOpen()) {
            questions.add(ofValue(series.valueColumn(), series.table()));
        }
        series.columnsToFilter().forEach(column -> questions.add(ofFilter(column, series)));

        Stream.of(ImportQuestion.DECIMAL_MARK, ImportQuestion.DAY_ORDER)
                .filter(series::isOpen)
                .forEach(question -> questions.add(of(question, question.answers())));
        series.questions().stream()
                .filter(SeriesQuestionWithAnswer::isOpen)
                .forEach(state -> questions.add(of(state.question(), state.offered())));
        return questions;
    }

    String option() {
        return "--" + id;
    }

    private static CliSeriesQuestion of(ImportQuestion<?> question, List<ImportQuestion.Answer> offered) {
        List<Choice> choices = offered.stream()
                .map(answer -> new Choice(answer.code(), answer.label()))
                .toList();
        return new CliSeriesQuestion(question.code(), question.wording(), choices);
    }

    private static CliSeriesQuestion ofValue(ValueColumnChoice found, SeriesTable table) {
        List<Choice> choices = new ArrayList<>();
        found.candidates().forEach(column -> choices.add(new Choice(argumentFor(column, table), table.label(column))));
        if (!found.summable().isEmpty()) {
            choices.add(new Choice(
                    SeriesColumns.ALL,
                    Message.of("series.sumOfColumns", found.summable().size())));
        }
        return new CliSeriesQuestion("value", found.question(table), choices);
    }

    private static CliSeriesQuestion ofFilter(int column, SeriesImportState series) {
        String prefix = argumentFor(column, series.table()) + "=";
        List<Choice> choices = new ArrayList<>();
        series.filterChoices().getOrDefault(column, List.of()).forEach(text -> choices.add(Choice.of(prefix + text)));
        choices.add(new Choice(prefix + SeriesColumns.ALL, Message.of("series.filter.all")));
        return new CliSeriesQuestion(
                "filter", Message.of("series.ask.filter", series.table().label(column)), choices);
    }

    /** How to name a column in an option: by its heading, or by its letter if that is empty, repeated or has a "=". */
    private static String argumentFor(int column, SeriesTable table) {
        String heading = table.heading(column);
        int namesakes = Lists.count(
                table.table().headings(),
                other -> HeadingAndUnitNormalizer.fold(other).equals(HeadingAndUnitNormalizer.fold(heading)));
        return heading.isEmpty() || namesakes > 1 || heading.contains("=") ? RawTable.letterOf(column) : heading;
    }
}

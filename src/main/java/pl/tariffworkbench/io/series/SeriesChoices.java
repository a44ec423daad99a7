package pl.tariffworkbench.io.series;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.value.Coded;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.cells.AmbiguityAnswers;
import pl.tariffworkbench.io.cells.HeadedTable;
import pl.tariffworkbench.io.cells.RememberedLayouts;
import pl.tariffworkbench.io.cells.RememberedLayouts.Layout;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.file.UserFolder;
import pl.tariffworkbench.io.json.JsonBuilder;
import pl.tariffworkbench.io.json.JsonObject;
import pl.tariffworkbench.io.table.RawTable;

/**
 * What is remembered of an import for the next file with the same headings. Of the answers, only the unit, the marking
 * and the clock are stored: they belong to the system that writes such files, and the rest to one file's rows.
 */
public record SeriesChoices(SeriesColumns columns, SeriesAnswers answers) {

    public static RememberedLayouts<SeriesChoices> in(UserFolder folder, Consumer<Message> problems) {
        return new RememberedLayouts<>(
                folder, "import-series.json", SeriesChoices::read, SeriesChoices::write, problems);
    }

    /** An answer that the file gave is not the user's, and the next file must give it again. */
    public static SeriesChoices madeFor(MeteredSeries series) {
        return new SeriesChoices(
                series.columns(),
                new SeriesAnswers(
                        answerTo(series.unit()),
                        answerTo(series.marking()),
                        answerTo(series.clock()),
                        null,
                        AmbiguityAnswers.UNKNOWN));
    }

    /** Without the filter if the table has no row that it would keep, as in the file of another meter. */
    public SeriesColumns columnsIn(HeadedTable table) {
        return table.rows().stream().anyMatch(columns::admits) ? columns : columns.withFilter(SeriesColumns.NONE, "");
    }

    private static <T> @Nullable T answerTo(ImportSetting<T> question) {
        return question.by() == ImportSetting.By.USER || question.by() == ImportSetting.By.LAST_TIME
                ? question.value()
                : null;
    }

    private static Layout<SeriesChoices> read(JsonObject layout) throws FileProblem {
        layout.allowOnly("headings", "date", "hour", "value", "filter", "keep", "unit", "marking", "clock");
        layout.require("date");
        layout.require("value");
        List<String> headings = layout.texts("headings");
        SeriesColumns columns = new SeriesColumns(
                column(layout, "date", headings),
                column(layout, "hour", headings),
                column(layout, "value", headings),
                column(layout, "filter", headings),
                layout.findText("keep").orElse(""));
        SeriesAnswers answers = new SeriesAnswers(
                layout.findConstant("unit", SeriesUnit.class).orElse(null),
                layout.findConstant("marking", TimestampMeaning.class).orElse(null),
                layout.findConstant("clock", MeterClock.class).orElse(null),
                null,
                AmbiguityAnswers.UNKNOWN);
        return new Layout<>(headings, new SeriesChoices(columns, answers));
    }

    /** A column is stored by its letter, since headings may repeat or be empty. */
    private static int column(JsonObject layout, String name, List<String> headings) throws FileProblem {
        Optional<String> letter = layout.findText(name);
        if (letter.isEmpty()) {
            return SeriesColumns.NONE;
        }
        List<String> letters =
                IntStream.range(0, headings.size()).mapToObj(RawTable::letterOf).toList();
        if (!letters.contains(letter.get())) {
            throw layout.problem(name, Message.of("core.input.notOffered", letter.get(), letters));
        }
        return letters.indexOf(letter.get());
    }

    private static Value write(Layout<SeriesChoices> layout) {
        SeriesColumns columns = layout.choices().columns();
        SeriesAnswers answers = layout.choices().answers();
        return new JsonBuilder()
                .putList("headings", layout.headings(), Value::of)
                .putUnlessEmpty("date", letterOf(columns.date()))
                .putUnlessEmpty("hour", letterOf(columns.hour()))
                .putUnlessEmpty("value", letterOf(columns.value()))
                .putUnlessEmpty("filter", letterOf(columns.filter()))
                .putUnlessEmpty("keep", columns.wanted())
                .putUnlessEmpty("unit", codeOf(answers.unit()))
                .putUnlessEmpty("marking", codeOf(answers.marking()))
                .putUnlessEmpty("clock", codeOf(answers.clock()))
                .build();
    }

    private static String letterOf(int column) {
        return column == SeriesColumns.NONE ? "" : RawTable.letterOf(column);
    }

    private static String codeOf(@Nullable Coded answer) {
        return answer == null ? "" : answer.code();
    }
}

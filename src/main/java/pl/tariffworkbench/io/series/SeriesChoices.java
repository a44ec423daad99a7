package pl.tariffworkbench.io.series;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import pl.tariffworkbench.domain.value.Coded;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.cells.RememberedLayouts;
import pl.tariffworkbench.io.cells.RememberedLayouts.Layout;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.file.UserFolder;
import pl.tariffworkbench.io.json.JsonBuilder;
import pl.tariffworkbench.io.json.JsonObject;
import pl.tariffworkbench.io.series.layout.HeadingWord;
import pl.tariffworkbench.io.series.layout.SeriesColumns;
import pl.tariffworkbench.io.series.layout.SeriesTable;
import pl.tariffworkbench.io.table.RawTable;

/** What is remembered of an import for the next file with the same headings. */
public record SeriesChoices(SeriesColumns columns, SeriesAnswers answers) {

    /** These belong to the system that writes such files. The other questions are about one file's rows. */
    private static final List<SeriesQuestion<?>> REMEMBERED = List.of(
            SeriesQuestion.UNIT,
            SeriesQuestion.KIND,
            SeriesQuestion.SPAN,
            SeriesQuestion.MARKING,
            SeriesQuestion.CLOCK);

    public static RememberedLayouts<SeriesChoices> in(UserFolder folder, Consumer<Message> problems) {
        return new RememberedLayouts<>(
                folder, "import-series.json", SeriesChoices::read, SeriesChoices::write, problems);
    }

    /** An answer that the file gave is not the user's, and the next file must give it again. */
    public static SeriesChoices madeFor(MeteredSeries series) {
        SeriesAnswers answers = SeriesAnswers.NONE;
        for (ImportSetting<?> setting : series.settings()) {
            boolean byUser =
                    setting.source() == ImportSetting.Source.USER || setting.source() == ImportSetting.Source.LAST_TIME;
            if (byUser && REMEMBERED.contains(setting.question())) {
                answers = answers.with(setting.answer().orElseThrow());
            }
        }
        return new SeriesChoices(series.columns(), answers);
    }

    /**
     * Drops a filter that would keep no row, as in the file of another meter. It also drops a value column that is headed
     * as a capacity or the like, which an earlier release may have picked and stored without asking.
     */
    public SeriesColumns columnsIn(SeriesTable table) {
        SeriesColumns usable = columns;
        for (Map.Entry<Integer, String> filter : columns.filters().entrySet()) {
            if (table.table().rows().stream().noneMatch(row -> SeriesColumns.keeps(filter, row))) {
                usable = usable.withoutFilter(filter.getKey());
            }
        }
        return HeadingWord.NOT_QUANTITY.isIn(table.heading(columns.value()))
                ? usable.withValue(SeriesColumns.NONE)
                : usable;
    }

    private static Layout<SeriesChoices> read(JsonObject layout) throws FileProblem {
        layout.allowOnly(
                "headings",
                "date",
                "hour",
                "end",
                "value",
                "filter",
                "keep",
                "filters",
                "unit",
                "kind",
                "span",
                "marking",
                "clock");
        layout.require("date");
        List<String> headings = layout.texts("headings");

        SeriesColumns columns = new SeriesColumns(
                column(layout, "date", headings),
                column(layout, "hour", headings),
                column(layout, "end", headings),
                layout.findText("value").equals(Optional.of(SeriesColumns.ALL))
                        ? SeriesColumns.SUM
                        : column(layout, "value", headings),
                Map.of());
        // Earlier releases kept their one filter in the layout itself.
        columns = withFilterIn(layout, columns, headings);
        for (JsonObject filter : layout.objects("filters")) {
            filter.allowOnly("filter", "keep");
            columns = withFilterIn(filter, columns, headings);
        }

        SeriesAnswers answers = SeriesAnswers.NONE;
        for (SeriesQuestion<?> question : REMEMBERED) {
            answers = withAnswerIn(layout, question, answers);
        }
        return new Layout<>(headings, new SeriesChoices(columns, answers));
    }

    private static SeriesColumns withFilterIn(JsonObject json, SeriesColumns columns, List<String> headings)
            throws FileProblem {
        int column = column(json, "filter", headings);
        return column == SeriesColumns.NONE
                ? columns
                : columns.withFilter(column, json.findText("keep").orElse(""));
    }

    private static <T extends Enum<T> & Coded> SeriesAnswers withAnswerIn(
            JsonObject layout, SeriesQuestion<T> question, SeriesAnswers answers) throws FileProblem {
        return layout.findConstant(question.code(), question.type())
                .map(value -> answers.with(question, value))
                .orElse(answers);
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
        JsonBuilder json = new JsonBuilder()
                .putList("headings", layout.headings(), Value::of)
                .putUnlessEmpty("date", letterOf(columns.date()))
                .putUnlessEmpty("hour", letterOf(columns.hour()))
                .putUnlessEmpty("end", letterOf(columns.end()))
                .putUnlessEmpty(
                        "value", columns.value() == SeriesColumns.SUM ? SeriesColumns.ALL : letterOf(columns.value()));
        if (!columns.filters().isEmpty()) {
            json.putList(
                    "filters",
                    List.copyOf(columns.filters().entrySet()),
                    filter -> new JsonBuilder()
                            .put("filter", letterOf(filter.getKey()))
                            .put("keep", filter.getValue())
                            .build());
        }
        for (SeriesQuestion<?> question : REMEMBERED) {
            json.put(question.code(), layout.choices().answers().codes().get(question.code()));
        }
        return json.build();
    }

    private static String letterOf(int column) {
        return column == SeriesColumns.NONE ? "" : RawTable.letterOf(column);
    }
}

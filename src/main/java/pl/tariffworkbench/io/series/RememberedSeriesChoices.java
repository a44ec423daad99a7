package pl.tariffworkbench.io.series;

import java.util.Map;
import java.util.function.Consumer;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.io.cells.ImportAnswers;
import pl.tariffworkbench.io.cells.RememberedImportChoices;
import pl.tariffworkbench.io.file.UserFolder;
import pl.tariffworkbench.io.json.JsonRecords;
import pl.tariffworkbench.io.series.SeriesQuestionWithAnswer.Source;
import pl.tariffworkbench.io.series.layout.MeterColumnKeyword;
import pl.tariffworkbench.io.series.layout.SeriesColumns;
import pl.tariffworkbench.io.series.layout.SeriesTable;

/**
 * What is remembered of an import for the next file with the same headings. Answers about one file's rows, such as its
 * duplicates, are not stored.
 */
public record RememberedSeriesChoices(SeriesColumns columns, ImportAnswers answers) {

    public static RememberedImportChoices<RememberedSeriesChoices> in(UserFolder folder, Consumer<Message> problems) {
        return new RememberedImportChoices<>(
                folder,
                "import-series.json",
                json -> JsonRecords.read(json, SeriesChoicesJson.class).toLayout(),
                layout -> JsonRecords.write(SeriesChoicesJson.of(layout)),
                problems);
    }

    /** Keeps only the user's answers. What was inferred from this file is inferred again from the next. */
    public static RememberedSeriesChoices madeFor(SeriesImportState series) {
        ImportAnswers answers = ImportAnswers.NONE;
        for (SeriesQuestionWithAnswer<?> state : series.questions()) {
            boolean byUser = state.source() == Source.USER || state.source() == Source.LAST_TIME;
            if (byUser) {
                answers = answers.with(state.answer().orElseThrow());
            }
        }
        return new RememberedSeriesChoices(series.columns(), answers);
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
        return MeterColumnKeyword.NOT_QUANTITY.isIn(table.heading(columns.value()))
                ? usable.withValue(SeriesColumns.NONE)
                : usable;
    }
}

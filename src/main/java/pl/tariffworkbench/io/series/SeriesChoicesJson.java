package pl.tariffworkbench.io.series;

import static pl.tariffworkbench.io.series.SeriesQuestions.CLOCK;
import static pl.tariffworkbench.io.series.SeriesQuestions.KIND;
import static pl.tariffworkbench.io.series.SeriesQuestions.MARKING;
import static pl.tariffworkbench.io.series.SeriesQuestions.SPAN;
import static pl.tariffworkbench.io.series.SeriesQuestions.UNIT;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.io.cells.ImportAnswers;
import pl.tariffworkbench.io.cells.RememberedImportChoices.Layout;
import pl.tariffworkbench.io.json.JsonRecords;
import pl.tariffworkbench.io.series.layout.MeterValueKind;
import pl.tariffworkbench.io.series.layout.SeriesColumns;
import pl.tariffworkbench.io.series.layout.SeriesUnit;
import pl.tariffworkbench.io.series.time.MeterClock;
import pl.tariffworkbench.io.series.time.MeterRowDuration;
import pl.tariffworkbench.io.series.time.TimestampMeaning;
import pl.tariffworkbench.io.table.RawTable;

/**
 * One layout of {@code import-series.json}. A column is stored by its letter, since headings may repeat or be empty.
 *
 * @param filter with {@code keep}, the single filter that earlier releases stored; read but never written
 */
record SeriesChoicesJson(
        List<String> headings,
        String date,
        @Nullable String hour,
        @Nullable String end,
        @Nullable String value,
        @Nullable String filter,
        @Nullable String keep,
        List<Filter> filters,
        @Nullable SeriesUnit unit,
        @Nullable MeterValueKind kind,
        @Nullable MeterRowDuration span,
        @Nullable TimestampMeaning marking,
        @Nullable MeterClock clock) {

    record Filter(String column, String keep) {}

    SeriesChoicesJson {
        check("date", date, headings);
        check("hour", hour, headings);
        check("end", end, headings);
        check("value", SeriesColumns.ALL.equals(value) ? null : value, headings);
        check("filter", filter, headings);
        for (Filter each : filters) {
            check("filters", each.column(), headings);
        }
    }

    static SeriesChoicesJson of(Layout<RememberedSeriesChoices> layout) {
        SeriesColumns columns = layout.choices().columns();
        ImportAnswers answers = layout.choices().answers();
        return new SeriesChoicesJson(
                layout.headings(),
                RawTable.letterOf(columns.date()),
                letterOf(columns.hour()),
                letterOf(columns.end()),
                columns.value() == SeriesColumns.SUM ? SeriesColumns.ALL : letterOf(columns.value()),
                null,
                null,
                columns.filters().entrySet().stream()
                        .map(entry -> new Filter(RawTable.letterOf(entry.getKey()), entry.getValue()))
                        .toList(),
                answers.to(UNIT).orElse(null),
                answers.to(KIND).orElse(null),
                answers.to(SPAN).orElse(null),
                answers.to(MARKING).orElse(null),
                answers.to(CLOCK).orElse(null));
    }

    Layout<RememberedSeriesChoices> toLayout() {
        Map<Integer, String> kept = new HashMap<>();
        filters.forEach(each -> kept.put(columnOf(each.column()), each.keep()));
        if (filter != null) {
            kept.put(columnOf(filter), Objects.requireNonNullElse(keep, ""));
        }
        int values = SeriesColumns.ALL.equals(value) ? SeriesColumns.SUM : columnOf(value);

        ImportAnswers answers = ImportAnswers.NONE
                .with(UNIT, unit)
                .with(KIND, kind)
                .with(SPAN, span)
                .with(MARKING, marking)
                .with(CLOCK, clock);
        SeriesColumns columns = new SeriesColumns(columnOf(date), columnOf(hour), columnOf(end), values, kept);
        return new Layout<>(headings, new RememberedSeriesChoices(columns, answers));
    }

    private int columnOf(@Nullable String letter) {
        return letter == null ? SeriesColumns.NONE : lettersOf(headings).indexOf(letter);
    }

    private static @Nullable String letterOf(int column) {
        return column == SeriesColumns.NONE ? null : RawTable.letterOf(column);
    }

    private static List<String> lettersOf(List<String> headings) {
        return IntStream.range(0, headings.size()).mapToObj(RawTable::letterOf).toList();
    }

    private static void check(String field, @Nullable String letter, List<String> headings) {
        if (letter != null && !lettersOf(headings).contains(letter)) {
            throw JsonRecords.invalid(field, Message.of("core.input.notOffered", letter, lettersOf(headings)));
        }
    }
}

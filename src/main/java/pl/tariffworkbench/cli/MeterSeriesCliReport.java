package pl.tariffworkbench.cli;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.cells.HeadedTable;
import pl.tariffworkbench.io.cells.ImportQuestion;
import pl.tariffworkbench.io.cells.ImportRowProblem;
import pl.tariffworkbench.io.json.JsonBuilder;
import pl.tariffworkbench.io.series.GasPeriodSummary;
import pl.tariffworkbench.io.series.SeriesFindings;
import pl.tariffworkbench.io.series.SeriesImportState;
import pl.tariffworkbench.io.series.layout.SeriesUnit;
import pl.tariffworkbench.io.table.CsvOrXlsxTable;
import pl.tariffworkbench.text.Texts;

/**
 * What {@code series} prints, as text or as JSON.
 *
 * @param isCertain whether it is known which cells hold the series, so that sums may be given
 */
record MeterSeriesCliReport(
        SeriesImportState series,
        boolean isCertain,
        List<CliSeriesQuestion> questions,
        List<Message> notes,
        List<ImportRowProblem> badRows) {

    /** The text lists only this many bad rows, and as many notes. JSON has all. */
    private static final int MOST_LISTED = 30;

    static MeterSeriesCliReport of(SeriesImportState series, CsvOrXlsxTable file, boolean sheetWasNamed) {
        boolean sheetIsOpen = !sheetWasNamed && file.suitable().size() > 1;
        List<CliSeriesQuestion> questions =
                sheetIsOpen ? List.of(CliSeriesQuestion.ofSheets(file.suitable())) : CliSeriesQuestion.in(series);

        SeriesFindings findings = series.findings();
        List<ImportRowProblem> badRows = findings.badRows();
        List<Message> notes = new ArrayList<>();
        if (!badRows.isEmpty()) {
            notes.add(Message.of(
                    "series.cli.leftOut", badRows.size(), badRows.get(0).message()));
        }
        if (!sheetWasNamed && file.sheets().size() > 1) {
            notes.add(Message.of("cli.calc.oneSheet", file.sheet(), file.sheets()));
        }
        Stream.of(findings.notes(), findings.gaps(), findings.duplicates()).forEach(notes::addAll);
        return new MeterSeriesCliReport(series, !sheetIsOpen && series.areValuesCertain(), questions, notes, badRows);
    }

    boolean isClean() {
        return questions.isEmpty() && badRows.isEmpty();
    }

    Value toJson(Texts texts) {
        Optional<DayRange> days = days();
        JsonBuilder json = new JsonBuilder()
                .put("total", total().orElse(null))
                .putUnlessEmpty("unit", isCertain ? unit().symbol() : "")
                .put("from", days.map(DayRange::from).orElse(null))
                .put("to", days.map(DayRange::to).orElse(null))
                .put("step", series.step());
        if (isCertain) {
            HeadedTable table = series.table().table();
            json.putList("columns", series.valueColumns(), column -> Value.of(table.nameOf(column)))
                    .put("count", series.readings().values().size())
                    .putList("months", months(), MeterSeriesCliReport::toJson);
        }
        return json.putList("questions", questions, question -> toJson(question, texts))
                .putList("notes", notes, note -> Value.of(texts.of(note)))
                .putList("badRows", badRows, row -> toJson(row, texts))
                .build();
    }

    void print(PrintWriter out, Texts texts) {
        days().ifPresent(days -> out.println(texts.get("core.place.problem", days, series.count())));
        if (isCertain) {
            out.println(texts.get(
                    "series.cli.columns",
                    series.valueColumns().stream().map(series.table()::label).toList()));
        }
        total().ifPresent(total ->
                out.println(texts.get("core.place.problem", Message.of("series.sum"), amount(total, texts))));
        for (GasPeriodSummary month : months()) {
            String key = month.isComplete() ? "core.place.problem" : "series.chart.partial";
            out.println("  " + texts.get(key, month.days(), amount(month.sum(), texts)));
        }

        for (CliSeriesQuestion question : questions) {
            out.println();
            out.println(texts.of(question.message()));
            question.choices().forEach(choice -> out.println("  " + question.option() + " " + describe(choice, texts)));
        }
        List<Message> problems = badRows.stream().map(ImportRowProblem::message).toList();
        printList(out, texts, "import.tab.problems", problems);
        // The first note only repeats the first bad row, for a script that reads no further.
        printList(out, texts, "import.tab.notes", notes.subList(badRows.isEmpty() ? 0 : 1, notes.size()));
    }

    private Optional<DayRange> days() {
        return series.readings().span().filter(days -> !series.isOpen(ImportQuestion.DAY_ORDER));
    }

    private Optional<BigDecimal> total() {
        return series.total().filter(total -> isCertain);
    }

    private List<GasPeriodSummary> months() {
        return total().isPresent() && days().isPresent() ? series.readings().byMonth() : List.of();
    }

    private SeriesUnit unit() {
        return series.addsUp() ? series.unit().value().ofSum() : series.unit().value();
    }

    private String amount(BigDecimal number, Texts texts) {
        return texts.numbers().of(number) + (unit() == SeriesUnit.OTHER ? "" : " " + texts.of(unit().label()));
    }

    private static Value toJson(GasPeriodSummary month) {
        return new JsonBuilder()
                .put("month", month.days().firstMonth().toString())
                .put("total", month.sum())
                .put("complete", Value.of(month.isComplete()))
                .build();
    }

    private static Value toJson(ImportRowProblem row, Texts texts) {
        return new JsonBuilder()
                .put("row", row.row())
                .putUnlessEmpty("column", row.column())
                .put("message", texts.of(row.cause()))
                .build();
    }

    private static Value toJson(CliSeriesQuestion question, Texts texts) {
        return new JsonBuilder()
                .put("id", question.id())
                .put("message", texts.of(question.message()))
                .put("option", question.option())
                .putList("choices", question.choices(), choice -> Value.of(choice.value()))
                .build();
    }

    /** The value as it would be typed, and its meaning if that says more. */
    private static String describe(CliSeriesQuestion.Choice choice, Texts texts) {
        String typed = choice.value().matches("[\\p{L}\\d=_.-]+") ? choice.value() : '"' + choice.value() + '"';
        String meaning = texts.of(choice.label());
        return meaning.equals(choice.value()) ? typed : typed + "  (" + meaning + ")";
    }

    private static void printList(PrintWriter out, Texts texts, String titleKey, List<Message> messages) {
        if (messages.isEmpty()) {
            return;
        }
        out.println();
        out.println(texts.get(titleKey, messages.size()));
        messages.stream().limit(MOST_LISTED).forEach(message -> out.println("- " + texts.of(message)));
        if (messages.size() > MOST_LISTED) {
            out.println(texts.get("series.cli.more", messages.size() - MOST_LISTED));
        }
    }
}

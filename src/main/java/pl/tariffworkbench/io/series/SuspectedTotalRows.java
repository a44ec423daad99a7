package pl.tariffworkbench.io.series;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import pl.tariffworkbench.io.cells.ImportAnswers;
import pl.tariffworkbench.io.cells.NumberAndDateCellReader;
import pl.tariffworkbench.io.series.layout.MeterValueKind;
import pl.tariffworkbench.io.series.layout.SeriesColumns;
import pl.tariffworkbench.io.series.layout.ValueColumnChoice;
import pl.tariffworkbench.io.series.subtotal.SeriesSubtotalRow;
import pl.tariffworkbench.io.series.subtotal.SubtotalFinder;
import pl.tariffworkbench.io.table.RawRow;

/** Finds the rows that seem to be subtotals, and decides by the user's answer which of them to leave out. */
final class SuspectedTotalRows {

    private final ImportAnswers answers;
    private final NumberAndDateCellReader cells;
    private final List<Integer> columns;
    private final int opening;
    private final List<SeriesSubtotalRow> found;

    SuspectedTotalRows(SeriesReadRequest request, FilteredSeriesRows rows, ValueColumnChoice values) {
        answers = request.answers();
        // A separate reader, so that this trial parsing leaves no notes or questions.
        cells = new NumberAndDateCellReader(request.table().table(), answers);
        columns = values.columnsFor(request.columns());
        opening = values.opening();
        MeterValueKind kind = answers.to(SeriesQuestions.KIND).or(values::kind).orElse(MeterValueKind.AMOUNT);
        found = kind == MeterValueKind.AMOUNT || values.hasOpening()
                ? new SubtotalFinder(this::amountIn, request.calendar().dayStart())
                        .find(rows.timed(), rows.timestamps())
                : List.of();
    }

    /** Doubtful ones are left out too, until the user says that they count. */
    Set<RawRow> leftOut() {
        boolean kept = answers.say(SeriesQuestions.SUBTOTALS, SuspectValuePolicy.KEEP);
        return found.stream()
                .filter(total -> total.isCertain() || !kept)
                .map(SeriesSubtotalRow::row)
                .collect(Collectors.toSet());
    }

    void reportTo(MeterColumnProblemCollector problems) {
        for (SeriesSubtotalRow total : found) {
            if (total.isCertain()) {
                problems.note(total.row(), total.message());
            } else {
                problems.ask(SeriesQuestions.SUBTOTALS, total.row(), total.message());
            }
        }
    }

    private Optional<BigDecimal> amountIn(RawRow row) {
        Optional<BigDecimal> sum = columns.stream()
                .flatMap(column -> numberIn(row, column).stream())
                .reduce(BigDecimal::add);
        return opening == SeriesColumns.NONE
                ? sum
                : sum.flatMap(closing -> numberIn(row, opening).map(closing::subtract));
    }

    private Optional<BigDecimal> numberIn(RawRow row, int column) {
        return cells.findNumber(row.cell(column), column)
                .filter(number -> !SuspectReadingFinder.isNegativePlaceholder(number));
    }
}

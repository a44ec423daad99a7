package pl.tariffworkbench.io.series.layout;

import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.io.table.RawRow;

/**
 * Which column holds a series' values, and what the file shows about it.
 *
 * @param candidates the columns to ask the user about; empty once the choice is made. Meanwhile the first is used
 * @param summable the columns that {@link SeriesColumns#SUM} stands for; none where a sum would make no sense
 * @param kind empty where the file does not tell
 * @param onlyRises whether each number is at least the one before
 * @param isStepOfIndex whether its numbers are the plain differences of an index beside it
 * @param opening the column of the index at each row's beginning, if {@code column} has it at the end
 * @param leftOut the other columns of numbers
 */
public record ValueColumnChoice(
        int column,
        List<Integer> candidates,
        List<Integer> summable,
        Optional<MeterValueKind> kind,
        boolean onlyRises,
        boolean isStepOfIndex,
        int opening,
        List<Integer> leftOut) {

    private static final int MOST_CANDIDATES_NAMED = 6;

    /**
     * Chooses by each column's heading, its unit and how its numbers behave.
     *
     * @param rows of one series, oldest first
     * @param wanted the unit that decides between the volume and the energy of the same gas
     */
    public static ValueColumnChoice choose(
            SeriesTable table, SeriesColumns columns, List<RawRow> rows, SeriesUnit wanted) {
        return new ValueColumnFinder(table, columns, rows).find(wanted);
    }

    /** The question to ask while the choice is open. */
    public Message question(SeriesTable table) {
        List<Phrase> named =
                table.labels(candidates.stream().limit(MOST_CANDIDATES_NAMED).toList());
        return named.size() == 1
                ? Message.of("series.ask.unlikelyValue", named.get(0))
                : Message.of("series.ask.value", named);
    }

    /** The one column of values, or those that are added up. */
    public List<Integer> columnsFor(SeriesColumns asked) {
        return asked.value() == SeriesColumns.SUM && !summable.isEmpty() ? summable : List.of(column);
    }

    /** Whether each row has the index at both ends of its time. */
    public boolean hasOpening() {
        return opening != SeriesColumns.NONE;
    }

    public boolean isOpen() {
        return !candidates.isEmpty();
    }
}

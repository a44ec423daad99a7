package pl.tariffworkbench.io.tariff.paste;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import pl.tariffworkbench.domain.value.Lists;

/** Finds the labels round the figures of a published table: the column of row names, and the row of column numbers. */
public final class NameColumnAndNumberRowFinder {

    /** Names stand among the first few columns, after an ordinal or an area at most. */
    public static final int LEADING_COLUMNS = 3;

    private NameColumnAndNumberRowFinder() {}

    /**
     * Finds the column with the most names, the leftmost on a tie. Each kind of name is tried in turn until one occurs.
     *
     * @param columns the texts of the leading columns
     * @param areaColumn a column to skip
     */
    public static Optional<Integer> nameColumn(
            List<List<String>> columns, int areaColumn, List<Predicate<String>> kindsOfName) {
        for (Predicate<String> isName : kindsOfName) {
            List<Integer> counts = IntStream.range(0, columns.size())
                    .mapToObj(column -> column == areaColumn ? 0 : Lists.count(columns.get(column), isName))
                    .toList();
            if (counts.stream().anyMatch(count -> count > 0)) {
                return Optional.of(counts.indexOf(Collections.max(counts)));
            }
        }
        return Optional.empty();
    }

    /** Whether the texts are 1, 2, 3…: publications number their columns in a row under the headings. */
    public static boolean areColumnNumbers(List<String> texts) {
        return IntStream.range(0, texts.size())
                .allMatch(column -> texts.get(column).replace(".", "").equals(String.valueOf(column + 1)));
    }
}

package pl.tariffworkbench.io.cells;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.io.table.RawCell;

/** Infers a format, such as the decimal mark, from the text cells of each column. Each column is scanned once. */
final class ColumnFormatEvidence<T> {

    private final HeadedTable table;
    private final Function<String, Optional<T>> provedBy;
    private final Map<Integer, Set<T>> byColumn = new HashMap<>();

    ColumnFormatEvidence(HeadedTable table, Function<String, Optional<T>> provedBy) {
        this.table = table;
        this.provedBy = provedBy;
    }

    /** Empty if its cells prove nothing, or disagree. */
    Optional<T> inColumn(int column) {
        return Lists.only(List.copyOf(allIn(column)));
    }

    List<T> inAnyColumn() {
        return IntStream.range(0, table.width())
                .mapToObj(this::allIn)
                .flatMap(Set::stream)
                .distinct()
                .toList();
    }

    private Set<T> allIn(int column) {
        return byColumn.computeIfAbsent(column, this::scan);
    }

    private Set<T> scan(int column) {
        return table.filledCells(column)
                .filter(cell -> cell.type() == RawCell.Type.TEXT)
                .map(RawCell::text)
                .filter(text -> !Character.isLetter(text.charAt(0)))
                .distinct()
                .flatMap(text -> provedBy.apply(text).stream())
                .collect(Collectors.toSet());
    }
}

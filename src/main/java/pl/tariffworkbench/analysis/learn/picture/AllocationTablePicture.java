package pl.tariffworkbench.analysis.learn.picture;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import pl.tariffworkbench.analysis.learn.RevealableResults;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.domain.value.Rational;

/**
 * Quantities by party.
 *
 * @param headings that of the names, then one for each cell of a row
 * @param givenColumns so many of a row's first cells are given by the story; the others are results
 */
public record AllocationTablePicture(List<Phrase> headings, int givenColumns, List<Row> rows, Optional<Row> total)
        implements Picture {

    public record Row(Phrase name, List<Quantity> cells, RevealableResults sources) {}

    /** Several rows get a total. */
    static AllocationTablePicture of(List<Phrase> headings, int givenColumns, List<Row> rows) {
        if (rows.size() < 2) {
            return new AllocationTablePicture(headings, givenColumns, rows, Optional.empty());
        }
        List<Quantity> sums = IntStream.range(0, headings.size() - 1)
                .mapToObj(column -> sum(rows, column))
                .toList();
        RevealableResults all =
                RevealableResults.union(rows.stream().map(Row::sources).toList());
        return new AllocationTablePicture(
                headings, givenColumns, rows, Optional.of(new Row(Message.of("picture.shares.total"), sums, all)));
    }

    private static Quantity sum(List<Row> rows, int column) {
        Rational sum = rows.stream().map(row -> row.cells().get(column).value()).reduce(Rational.ZERO, Rational::plus);
        return new Quantity(sum, rows.get(0).cells().get(column).unit());
    }
}

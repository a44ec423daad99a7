package pl.tariffworkbench.analysis.learn.picture;

import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.analysis.learn.LessonResultKeys;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Quantity;

/**
 * A table of how a quantity of gas is shared among parties.
 *
 * @param headings that of the names, then one for each cell of a row
 */
public record AllocationTablePicture(List<Phrase> headings, List<Row> rows, Optional<Row> total) implements Picture {

    /** One party's row. The first cell is an input, and the others are results. */
    public record Row(Phrase name, List<Quantity> cells, LessonResultKeys keys) {}
}

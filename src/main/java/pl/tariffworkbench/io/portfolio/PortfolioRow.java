package pl.tariffworkbench.io.portfolio;

import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.io.cells.ImportRowProblem;
import pl.tariffworkbench.io.table.RawRow;

/**
 * One row of a portfolio.
 *
 * @param item holds only an id and a rule if the row is unreadable
 */
public record PortfolioRow(
        RawRow cells, Item item, @Nullable ImportRowProblem unreadable) {

    public int number() {
        return cells.number();
    }
}

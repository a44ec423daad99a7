package pl.tariffworkbench.io.cells;

import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;

/**
 * What is wrong with a row of a file.
 *
 * @param column its heading; empty where no column is to blame
 */
public record ImportRowProblem(int row, String column, Message cause) {

    /** Of the row as a whole. */
    public ImportRowProblem(int row, Message cause) {
        this(row, "", cause);
    }

    public Message message() {
        return column.isEmpty()
                ? Message.of("table.atRow", String.valueOf(row), cause)
                : Message.of("table.atCell", String.valueOf(row), Value.of(column), cause);
    }
}

package pl.tariffworkbench.analysis.editing;

import pl.tariffworkbench.domain.value.Value;

/** What a user puts into a cell. */
public sealed interface CellInput {

    /** The column does not apply to the row. */
    record Blank() implements CellInput {}

    /** There is a figure, but the user does not have it. */
    record Unknown() implements CellInput {}

    record Given(Value value) implements CellInput {}
}

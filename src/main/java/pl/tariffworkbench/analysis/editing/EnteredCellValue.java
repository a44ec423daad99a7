package pl.tariffworkbench.analysis.editing;

import pl.tariffworkbench.domain.value.Value;

/** What a user puts into a cell. */
public sealed interface EnteredCellValue {

    /** The column does not apply to the row. */
    record Blank() implements EnteredCellValue {}

    /** There is a figure, but the user does not have it. */
    record Unknown() implements EnteredCellValue {}

    record Given(Value value) implements EnteredCellValue {}
}

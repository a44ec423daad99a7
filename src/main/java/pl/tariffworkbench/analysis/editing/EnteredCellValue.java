package pl.tariffworkbench.analysis.editing;

import pl.tariffworkbench.domain.value.Value;

/** The value that a user types or pastes into a tariff's cell: blank, unknown or given. */
public sealed interface EnteredCellValue {

    /** The column does not apply to the row. */
    record Blank() implements EnteredCellValue {}

    /** There is a figure, but the user does not have it. */
    record Unknown() implements EnteredCellValue {}

    record Given(Value value) implements EnteredCellValue {}
}

package pl.tariffworkbench.analysis.editing;

import pl.tariffworkbench.domain.value.Value;

/** What a user puts into a cell. */
public sealed interface TariffCellInput {

    /** The column does not apply to the row. */
    record Blank() implements TariffCellInput {}

    /** There is a figure, but the user does not have it. */
    record Unknown() implements TariffCellInput {}

    record Given(Value value) implements TariffCellInput {}
}

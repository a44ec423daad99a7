package pl.tariffworkbench.ui.grid;

import java.util.List;

/**
 * A column of a grid.
 *
 * @param unit shown under the header; may be empty
 * @param numeric whether it is right-aligned
 * @param choices what its cells' drop-down offers, as shown; empty for none
 */
public record GridColumn(String header, String unit, boolean numeric, List<String> choices) {

    public GridColumn {
        choices = List.copyOf(choices);
    }

    public static GridColumn text(String header) {
        return new GridColumn(header, "", false, List.of());
    }

    public static GridColumn number(String header, String unit) {
        return new GridColumn(header, unit, true, List.of());
    }
}
